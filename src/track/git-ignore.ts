import { posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { getOrCreate } from '../support/maps.ts';
import { decodeText } from './decode.ts';
import type { Folder } from './folder.ts';
import { pathsInIndex } from './git.ts';

/** Each wildcard multiplies the time that a pattern can take, and real ones have two or three. */
const MOST_WILDCARDS = 4;

/** The path and each folder above it, the innermost first, without the root. */
export function withParents(path: string): string[] {
  return path === '.' ? [] : [path, ...withParents(posix.dirname(path))];
}

function rulesOf(data: Buffer | string): Ignore | undefined {
  if (typeof data === 'string') return undefined;
  const lines = decodeText(data).text.split('\n');
  const usable = lines.filter((line) => (line.match(/\*+/g)?.length ?? 0) <= MOST_WILDCARDS);
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(usable);
}

/** Git's view of the files in a track: its `.gitignore` files, which need no repository, and what is checked in. */
export class GitView {
  readonly #folder: Folder;
  readonly #rules = new Map<string, Ignore[]>();
  #tracked?: Set<string> | 'unknown';

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  /** Whether the rules match this very path. A caller that walks down the folders has tested those above it. */
  matches(path: string, isFolder: boolean): boolean {
    // The rules nearest to a file have the last word.
    for (const parent of [...withParents(posix.dirname(path)), '.']) {
      const relative = posix.relative(`/${parent}`, `/${path}`) + (isFolder ? '/' : '');
      for (const rules of this.#rulesIn(parent)) {
        const { ignored, unignored } = rules.test(relative);
        if (ignored || unignored) return ignored;
      }
    }
    return false;
  }

  /** Whether the path, or a file below it, is checked in. Undefined when there is no repository to ask. */
  isTracked(path: string): boolean | undefined {
    if (this.#tracked === undefined) {
      const index = this.#folder.git('index');
      const paths = typeof index === 'string' ? undefined : pathsInIndex(index);
      this.#tracked = paths
        ? new Set(paths.flatMap((file) => withParents(file.normalize().replace(/^\/+/, ''))))
        : 'unknown';
    }
    return this.#tracked === 'unknown' ? undefined : this.#tracked.has(path.normalize());
  }

  #rulesIn(folder: string): Ignore[] {
    return getOrCreate(this.#rules, folder, () => {
      const hasOwn = this.#folder.list(folder).includes('.gitignore');
      const own = hasOwn ? rulesOf(this.#folder.read(posix.join(folder, '.gitignore'))) : undefined;
      const local = folder === '.' ? rulesOf(this.#folder.git('info/exclude')) : undefined;
      return [own, local].filter((rules) => rules !== undefined);
    });
  }
}
