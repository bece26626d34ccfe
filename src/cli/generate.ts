import { applyChanges } from '../authoring/changes.ts';
import { generate } from '../authoring/generate.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { plural } from '../support/text.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import { printDiagnostics, say } from './output.ts';

function printDiff(diff: string): void {
  const paint = paintFor(process.stdout);
  for (const line of diff.trimEnd().split('\n')) {
    const colour = ({ '+': 'green', '-': 'red', '@': 'cyan' } as const)[line[0] as '+'] ?? 'dim';
    process.stdout.write(`${paint(colour, printable(line))}\n`);
  }
  say('');
}

export function generateCommand(root: string, { update, exercise }: { update?: boolean; exercise?: string }): void {
  const folder = new Folder(root);
  const track = loadTrack(folder, () => undefined);
  const { introductions, errors } = generate(track, folder, exercise);
  const stale = introductions.filter(({ diff }) => diff !== undefined);
  printDiagnostics(errors, process.stderr);
  if (update) applyChanges(track.root, stale);
  else for (const { diff = '' } of stale) printDiff(diff);
  for (const { path } of stale) say(`${update ? 'Wrote' : 'Out of date:'} ${path}`);

  const total = plural(introductions.length, 'generated introduction');
  if (stale.length === 0)
    say(`${total}, ${errors.length > 0 ? `and ${plural(errors.length, 'error')}` : 'all up to date'}.`);
  else
    say(
      update
        ? `Updated ${stale.length} of ${total}.`
        : `${stale.length} of ${total} out of date. Run it with --update to write them.`,
    );
  if (errors.length > 0 || (stale.length > 0 && !update)) process.exitCode = 1;
}
