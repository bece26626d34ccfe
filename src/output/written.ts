// What a build wrote, so that the next can keep each file that it would only write again.
import { lstatSync } from 'node:fs';
import path from 'node:path';

export interface WrittenFile {
  /** Of all that the file was made from. */
  digest: string;
  stamp: string;
}

/** By each file's path in the output. */
export type WrittenFiles = Map<string, WrittenFile>;

/** Changes when a file is written or replaced. The time of change is in it because no program can set that back. */
export function stampOf(file: string): string {
  try {
    const { size, mtimeMs, ctimeMs, ino } = lstatSync(file);
    return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return 'missing';
  }
}

export function isUntouched(out: string, written: WrittenFiles): boolean {
  return written.entries().every(([file, { stamp }]) => stampOf(path.join(out, file)) === stamp);
}
