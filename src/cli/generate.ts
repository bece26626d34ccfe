import { applyChanges } from '../authoring/changes.ts';
import { diffOf } from '../authoring/diff.ts';
import { generate } from '../authoring/generate.ts';
import { plural } from '../support/text.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import type { Log } from './log.ts';
import { printDiagnostics } from './output.ts';

export interface GenerateFlags {
  update?: boolean;
  exercise?: string;
}

export function generateCommand(root: string, { update, exercise }: GenerateFlags, log: Log): void {
  const folder = new Folder(root);
  const track = loadTrack(folder, () => undefined);
  const { upToDate, changes, errors } = generate(track, folder, exercise);
  printDiagnostics(errors, process.stderr);
  for (const path of upToDate) log.detail(`Up to date: ${path}`);
  if (update) applyChanges(folder.root, changes);
  else for (const change of changes) log.diff(diffOf(change));
  for (const { path } of changes) log.info(`${update ? 'Wrote' : 'Out of date:'} ${path}`);

  const total = plural(upToDate.length + changes.length, 'generated introduction');
  if (changes.length === 0)
    log.info(`${total}, ${errors.length > 0 ? `and ${plural(errors.length, 'error')}` : 'all up to date'}.`);
  else if (update) log.info(`Updated ${changes.length} of ${total}.`);
  else log.info(`${changes.length} of ${total} out of date. Run it with --update to write them.`);
  if (errors.length > 0 || (changes.length > 0 && !update)) process.exitCode = 1;
}
