import { lintTrack } from '../check/lint.ts';
import { lintTranslations } from '../check/translation-rules.ts';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { projectSources } from '../site/documents.ts';
import type { PreparedSite } from './prepare-site.ts';

/** What `check` and `dev` report: the faults that a build meets, and those that leave the site as it should be. */
export function allDiagnostics({ site, diagnostics, folders }: PreparedSite): Diagnostic[] {
  const { tracks, config } = site.project;
  const ofLinting = tracks.flatMap((track) => lintTrack(track, folders.open(track.root), site.documents));
  const translated = site.translations.flatMap(({ project }) => projectSources(project));
  return new Diagnostics([...diagnostics, ...ofLinting, ...lintTranslations(translated, site.documents)]).list(
    config.rules,
  );
}
