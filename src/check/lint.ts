import type { Diagnostic, Diagnostics, Report } from '../diagnostics/diagnostic.ts';
import type { Composer } from '../site/composer.ts';
import type { Track } from '../track/model.ts';
import { checkRequiredFiles, checkUnlistedFolders } from './file-rules.ts';
import { checkJson, checkUuids } from './json-rules.ts';
import { checkTasks } from './task-rules.ts';

const TRACK_CHECKS: ((track: Track, report: Report) => void)[] = [
  checkJson,
  checkUuids,
  checkRequiredFiles,
  checkUnlistedFolders,
];

/** Adds the checks that a build has no need of, and returns all that was found. */
export function lint({ composer, diagnostics }: { composer: Composer; diagnostics: Diagnostics }): Diagnostic[] {
  const { project, pages } = composer.site;
  const { report } = diagnostics;
  for (const track of project.tracks) for (const check of TRACK_CHECKS) check(track, report);
  for (const page of pages.values()) if (page.kind === 'exercise') checkTasks(composer, page, report);
  return diagnostics.list(project.config.rules);
}
