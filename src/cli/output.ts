import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatText } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { errorCode, errorMessage, Failure } from '../support/failure.ts';

/** A line for the user, which may hold a track's text. */
export function say(line: string, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${printable(line)}\n`);
}

export function printDiagnostics(diagnostics: Diagnostic[], stream: NodeJS.WriteStream): void {
  stream.write(formatText(diagnostics, paintFor(stream)));
}

function hintFor(error: unknown): string {
  if (error instanceof Failure) return error.hint;
  if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) return 'Check that the path is right, and that you may use it.';
  return 'This is a fault in Trackbook. Run it with TRACKBOOK_DEBUG=1, and report what that prints.';
}

export function printError(error: unknown): void {
  const paint = paintFor(process.stderr);
  process.stderr.write(
    `${paint('red', 'error:')} ${printable(errorMessage(error))}\n  ${paint('cyan', 'fix:')} ${printable(hintFor(error))}\n`,
  );
  if (process.env.TRACKBOOK_DEBUG) console.error(error);
}
