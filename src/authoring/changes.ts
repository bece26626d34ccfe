import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { errorCode, errorMessage, Failure } from '../support/failure.ts';
import { isWithin, realPath } from '../support/paths.ts';

export interface Change {
  /** In the track. */
  path: string;
  content: string;
  /** The bytes that it replaces; undefined for a new file. */
  original?: Buffer;
}

/** Writes every file aside and only then moves them in, so that a failure leaves none half written or half made. */
export function applyChanges(root: string, changes: Change[]): void {
  const made: string[] = [];
  const prepare = ({ path: file, content, original }: Change): [string, string] => {
    const target = path.join(root, file);
    const stats = lstatSync(target, { throwIfNoEntry: false });
    if (!isWithin(root, realPath(path.dirname(target))) || (stats && !stats.isFile())) {
      throw new Failure(
        `${file} is not a plain file within the track, so nothing was written.`,
        'Replace the link with a real file or folder.',
      );
    }
    // An author may have saved the file while a question waited for its answer.
    const isAsItWasRead = stats ? original?.equals(readFileSync(target)) : !original;
    if (!isAsItWasRead)
      throw new Failure(`${file} has changed since it was read, so nothing was written.`, 'Run the command again.');
    const folder = mkdirSync(path.dirname(target), { recursive: true });
    if (folder) made.push(folder);
    const temporary = `${target}.trackbook-${process.pid}`;
    if (!existsSync(temporary)) made.push(temporary);
    writeFileSync(temporary, content, { flag: 'wx', flush: true });
    if (stats) chmodSync(temporary, stats.mode);
    return [temporary, target];
  };
  try {
    for (const [temporary, target] of changes.map(prepare)) renameSync(temporary, target);
  } catch (error) {
    for (const file of made) rmSync(file, { recursive: true, force: true });
    if (errorCode(error) === undefined) throw error;
    throw new Failure(
      `The track cannot be written to: ${errorMessage(error)}`,
      'Check its permissions, and the free space on the disk.',
    );
  }
}
