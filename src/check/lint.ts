import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import type { Documents } from '../site/documents.ts';
import type { Folder } from '../track/folder.ts';
import type { Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { checkRequiredFiles, checkUnlistedFolders } from './file-rules.ts';
import { checkJson, checkUuids } from './json-rules.ts';
import { checkTasks } from './task-rules.ts';

const TRACK_CHECKS: ((track: Track, reader: Reader) => void)[] = [
  checkJson,
  checkUuids,
  checkRequiredFiles,
  checkUnlistedFolders,
];

/** The checks that a build has no need of. `documents` must hold the texts of the track's drafts too. */
export function lintTrack(track: Track, folder: Folder, documents: Documents): Diagnostic[] {
  const diagnostics = new Diagnostics();
  const reader = new Reader(folder, track.slug, diagnostics.report);
  for (const check of TRACK_CHECKS) check(track, reader);
  for (const exercise of track.exercises) checkTasks(exercise, documents, diagnostics.report);
  return diagnostics.list();
}
