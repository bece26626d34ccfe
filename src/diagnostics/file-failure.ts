import path from 'node:path';
import { Failure } from '../support/failure.ts';
import { displayPath } from '../support/paths.ts';
import type { Diagnostic } from './diagnostic.ts';

function locationOf({ root, file, line, column }: Diagnostic): string {
  return `${displayPath(path.join(root, file))}:${line}:${column}`;
}

/** A diagnostic that stops the command, since nothing trustworthy can be made without the file. */
export class FileFailure extends Failure {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(`${locationOf(diagnostic)}: ${diagnostic.message}`, diagnostic.hint);
    this.diagnostic = { ...diagnostic, severity: 'error', fatal: true };
  }
}
