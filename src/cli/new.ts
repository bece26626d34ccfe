import { applyChanges } from '../authoring/changes.ts';
import { planNew, type Request } from '../authoring/new.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import type { Track } from '../track/model.ts';
import type { Log } from './log.ts';

function warnOfNoAuthor({ kind }: Request, file: string): void {
  const paint = paintFor(process.stderr);
  const verdict = kind === 'practice-exercise' ? 'so nobody is credited' : 'which "trackbook lint" and Exercism reject';
  process.stderr.write(
    `${paint('yellow', 'warning:')} "authors" is empty in ${printable(file)}, ${verdict}.\n` +
      `  ${paint('cyan', 'fix:')} Add your GitHub user name there. Next time, give --author NAME.\n`,
  );
}

function nextStep({ kind, status, specification }: Request): string {
  if (specification) return 'write the stub, the tests and the example';
  const isUntaught = kind === 'concept-exercise' && status === undefined;
  return `replace each TODO${isUntaught ? ', and list its "concepts" and "prerequisites" in config.json' : ''}`;
}

export function writeNew(track: Track, folder: Folder, request: Request, log: Log): void {
  const { files, registration, creditsFile } = planNew(track, folder, request);
  applyChanges(folder.root, [...files, registration]);
  for (const { path } of files) log.info(`Created ${path}`);
  log.info(`Listed it in ${registration.path}`);
  if (request.authors.length === 0) warnOfNoAuthor(request, creditsFile);
  log.info(`Next, ${nextStep(request)}. "trackbook dev" shows it as you write.`);
}

export function newCommand(root: string, request: Request, log: Log): void {
  const folder = new Folder(root);
  const track = loadTrack(folder, () => undefined);
  writeNew(track, folder, request, log);
}
