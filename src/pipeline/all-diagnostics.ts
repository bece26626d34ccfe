import { lintTrack } from '../check/lint.ts';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import type { PreparedSite } from './prepare-site.ts';

/** What `check` and `dev` report: the faults that a build meets, and those that leave the site as it should be. */
export function allDiagnostics({ site, diagnostics, folders }: PreparedSite): Diagnostic[] {
  const { tracks, config } = site.project;
  const ofLinting = tracks.flatMap((track) => lintTrack(track, folders.open(track.root), site.documents));
  return new Diagnostics([...diagnostics, ...ofLinting]).list(config.rules);
}
