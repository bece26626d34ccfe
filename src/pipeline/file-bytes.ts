import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Zippable, zipSync } from 'fflate';
import type { FileContent, PackageFile, ZipEntry } from '../site/files/site-file.ts';
import { Failure } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { displayPath } from '../support/paths.ts';
import type { FileReference } from '../track/model.ts';
import type { Cache } from './cache.ts';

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

/** Compressing a runtime takes seconds, so the cache keeps the result. */
function readPackageFile({ packageFile, id, gzip }: PackageFile, cache?: Cache): Uint8Array {
  if (!gzip) return readFileSync(packageFile);
  const key = `gzip ${id}`;
  const kept = cache?.getBytes(key);
  if (kept) return kept;
  const packed = gzipSync(readFileSync(packageFile));
  cache?.setBytes(key, packed);
  return packed;
}

export function bytesOf(content: FileContent, cache?: Cache): string | Uint8Array {
  if (typeof content === 'string') return content;
  if ('packageFile' in content) return readPackageFile(content, cache);
  return 'zip' in content ? pack(content.zip) : readAgain(content);
}
