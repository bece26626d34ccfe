// What git knows of a checkout, read from its files. Git itself is never run, since a repository's settings can name
// programs for it to start.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';

export type GitFile = 'index' | 'info/exclude';

const LARGEST_BYTES = 100 * 2 ** 20;

function readIfFile(file: string): Buffer | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= LARGEST_BYTES ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** Follows the pointers by which a submodule or a linked work tree finds its repository. */
export function readGitFile(root: string, name: GitFile): Buffer | undefined {
  const pointer = readIfFile(path.join(root, '.git'))?.toString().replace('gitdir:', '').trim();
  const own = path.resolve(root, pointer ?? '.git');
  if (name === 'index') return readIfFile(path.join(own, name));
  const shared = readIfFile(path.join(own, 'commondir'))?.toString().trim() ?? '.';
  return readIfFile(path.resolve(own, shared, name));
}

const HEADER_BYTES = 12;
/** An entry's times, numbers and SHA-1, before its flags. */
const ENTRY_BYTES = 60;
const EXTENDED_FLAG = 0x4000;
const NAME_LENGTH_MASK = 0xfff;

/** Git's own encoding of a number: seven bits to a byte, the high bit saying that more follow. */
function readVarint(data: Buffer, start: number): { value: number; end: number } {
  let value = -1;
  for (let at = start; ; at++) {
    const byte = data.readUInt8(at);
    value = (value + 1) * 128 + (byte & 0x7f);
    if (byte < 0x80) return { value, end: at + 1 };
  }
}

/** The paths in an index of version 2, 3 or 4. Undefined for anything else, such as that of a SHA-256 repository. */
export function pathsInIndex(data: Buffer): string[] | undefined {
  try {
    const version = data.readUInt32BE(4);
    if (data.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) return undefined;
    const paths: string[] = [];
    let name: Buffer = Buffer.alloc(0);
    let entry = HEADER_BYTES;
    for (let left = data.readUInt32BE(8); left > 0; left--) {
      const flags = data.readUInt16BE(entry + ENTRY_BYTES);
      const afterFlags = entry + ENTRY_BYTES + (flags & EXTENDED_FLAG ? 4 : 2);
      // Version 4 gives only how much to cut from the previous name, and what to put in its place.
      const cut = version === 4 ? readVarint(data, afterFlags) : { value: name.length, end: afterFlags };
      const end = data.indexOf(0, cut.end);
      name = Buffer.concat([name.subarray(0, name.length - cut.value), data.subarray(cut.end, end)]);
      // The entries of a split index have no names of their own.
      if (name.length === 0 || name.length !== (flags & NAME_LENGTH_MASK) || end < 0) return undefined;
      paths.push(name.toString());
      entry = version === 4 ? end + 1 : entry + ((end - entry + 8) & ~7);
    }
    return paths;
  } catch {
    return undefined;
  }
}
