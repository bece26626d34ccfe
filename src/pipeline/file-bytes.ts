import { readFileSync } from 'node:fs';
import { type Zippable, zipSync } from 'fflate';
import type { FileContent, ZipEntry } from '../site/files/site-file.ts';
import { Failure } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { displayPath } from '../support/paths.ts';
import type { FileReference } from '../track/model.ts';

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1, 12);
const UNIX = 3;
const REGULAR_FILE = 0o100000;
/** Packing a smaller file costs every build more than it saves any download. */
const WORTH_PACKING = 32_000;

/** The file was judged fit to publish as it was when it was read, so no other bytes will do. */
function readAgain(reference: FileReference): Buffer {
  try {
    const data = readFileSync(reference.file);
    if (digest(data) === reference.digest) return data;
  } catch {
    // A file that is gone has changed too.
  }
  throw new Failure(`${displayPath(reference.file)} changed while the site was being made.`, 'Try again.');
}

function pack(entries: ZipEntry[]): Uint8Array {
  const zippable: Zippable = {};
  for (const { path, executable, content } of entries) {
    const data = typeof content === 'string' ? Buffer.from(content) : readAgain(content);
    const mode = REGULAR_FILE | (executable ? 0o755 : 0o644);
    zippable[path] = [
      data,
      { level: data.length < WORTH_PACKING ? 0 : 6, mtime: FIXED_TIME, os: UNIX, attrs: mode << 16 },
    ];
  }
  return zipSync(zippable);
}

export function bytesOf(content: FileContent): string | Uint8Array {
  if (typeof content === 'string') return content;
  return 'zip' in content ? pack(content.zip) : readAgain(content);
}
