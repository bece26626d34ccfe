import { paintFor, printable } from '../diagnostics/terminal.ts';
import { say } from './output.ts';

export const VERBOSITIES = ['quiet', 'normal', 'detailed'] as const;
export type Verbosity = (typeof VERBOSITIES)[number];

const DIFF_COLOURS = new Map<string, 'green' | 'red' | 'cyan'>([
  ['+', 'green'],
  ['-', 'red'],
  ['@', 'cyan'],
]);

/** Tells the user what a command does, in as much detail as was asked for. Errors do not go through it. */
export class Log {
  readonly verbosity: Verbosity;

  constructor(verbosity: Verbosity) {
    this.verbosity = verbosity;
  }

  info(line: string, stream?: NodeJS.WriteStream): void {
    if (this.verbosity !== 'quiet') say(line, stream);
  }

  detail(line: string): void {
    if (this.verbosity === 'detailed') say(line);
  }

  diff(diff: string): void {
    if (this.verbosity === 'quiet') return;
    const paint = paintFor(process.stdout);
    const lines = diff.trimEnd().split('\n');
    const painted = lines.map((line) => paint(DIFF_COLOURS.get(line.charAt(0)) ?? 'dim', printable(line)));
    process.stdout.write(`${painted.join('\n')}\n\n`);
  }
}
