import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { getOrCreate } from '../support/maps.ts';
import { isWithin, realPath, relativePosix } from '../support/paths.ts';
import { compareText } from '../support/text.ts';

/** `path` is the name on disk, which can differ from the one asked for in letter case. */
export type Entry =
  | { kind: 'file'; path: string; size: number; executable: boolean }
  | { kind: 'folder'; path: string }
  | { kind: 'missing' }
  | { kind: 'refused'; reason: string };

/** Spells alike the names that a file system may take for one. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

/** One thing that a build read from a folder: the operation, its path, and a digest of the result. */
export type Input = [operation: 'find' | 'list' | 'read', path: string, result: string];

/**
 * The only way to a track's files. It never reaches outside its root, sees each file once,
 * and remembers what was read, so that a later build can tell whether anything it depends on changed.
 */
export class Folder {
  readonly root: string;
  readonly #listings = new Map<string, Map<string, Dirent>>();
  readonly #results = {
    find: new Map<string, Entry>(),
    list: new Map<string, string[]>(),
    read: new Map<string, Buffer | string>(),
  };
  #hasLinks = false;

  constructor(root: string) {
    this.root = realPath(root);
  }

  find(file: string): Entry {
    return getOrCreate(this.#results.find, file, () => this.#locate(file));
  }

  /** The names in a folder, sorted; none when it is not a folder. */
  list(folder: string): string[] {
    return getOrCreate(this.#results.list, folder, () => {
      const entry = this.find(folder);
      return entry.kind === 'folder' ? [...this.#listing(entry.path).keys()] : [];
    });
  }

  /** The files below a folder, relative to it. Linked folders are not entered, since they can loop. */
  walk(folder: string, skip: (name: string, path: string) => boolean): string[] {
    return this.list(folder).flatMap((name) => {
      const child = path.posix.join(folder, name);
      if (skip(name, child)) return [];
      if (this.find(child).kind !== 'folder') return [name];
      if (this.#listing(folder).get(name)?.isSymbolicLink()) return [];
      return this.walk(child, skip).map((below) => `${name}/${below}`);
    });
  }

  /** The bytes of a file, or the code of the error that kept them from being read. */
  read(file: string): Buffer | string {
    return getOrCreate(this.#results.read, file, () => {
      try {
        return this.find(file).kind === 'file' ? readFileSync(path.join(this.root, file)) : 'ENOENT';
      } catch (error) {
        return errorCode(error) ?? 'EIO';
      }
    });
  }

  /** The same folder once these files or folders have changed, knowing still what they cannot have touched. */
  after(changed: string[]): Folder {
    const next = new Folder(this.root);
    // A link makes a file depend on a path that is not its own.
    if (this.#hasLinks) return next;
    const paths = changed.map((file) => foldName(relativePosix(this.root, file)));
    const parents = new Set(paths.map((file) => file.slice(0, Math.max(0, file.lastIndexOf('/')))));
    const carry = <Value>(from: Map<string, Value>, to: Map<string, Value>): void => {
      for (const [key, value] of from) {
        const file = foldName(key);
        const isPlain = !/(^|\/)\.{1,2}(\/|$)|\/\/|\/$/.test(file);
        const isTouched =
          parents.has(file) || paths.some((other) => !other || file === other || file.startsWith(`${other}/`));
        if (isPlain && !isTouched) to.set(key, value);
      }
    };
    carry(this.#listings, next.#listings);
    for (const operation of ['find', 'list', 'read'] as const)
      carry<unknown>(this.#results[operation], next.#results[operation]);
    return next;
  }

  inputs(): Input[] {
    return (['read', 'list', 'find'] as const).flatMap((operation) =>
      [...this.#results[operation].keys()].map((file): Input => [operation, file, this.#digestOf(operation, file)]),
    );
  }

  isUnchanged(inputs: Input[]): boolean {
    return inputs.every(([operation, file, result]) => this.#digestOf(operation, file) === result);
  }

  #digestOf(operation: Input[0], file: string): string {
    const result = this[operation](file);
    return Buffer.isBuffer(result) ? digest(result) : JSON.stringify(result);
  }

  #listing(folder: string): Map<string, Dirent> {
    return getOrCreate(this.#listings, folder, () => {
      try {
        const entries = readdirSync(path.join(this.root, folder), { withFileTypes: true });
        return new Map(entries.sort((a, b) => compareText(a.name, b.name)).map((entry) => [entry.name, entry]));
      } catch {
        return new Map<string, Dirent>();
      }
    });
  }

  #locate(file: string): Entry {
    const normal = path.posix.normalize(file).replace(/\/$/, '');
    if (normal === '.') return { kind: 'folder', path: '' };
    if (file.startsWith('/') || normal.split('/')[0] === '..')
      return { kind: 'refused', reason: 'lies outside the track' };
    const parent = this.find(path.posix.dirname(normal));
    if (parent.kind !== 'folder') return parent.kind === 'refused' ? parent : { kind: 'missing' };

    const listing = this.#listing(parent.path);
    const name = path.posix.basename(normal);
    const entry = listing.get(name) ?? listing.values().find((other) => foldName(other.name) === foldName(name));
    if (!entry || entry.name === '.git') return { kind: 'missing' };
    const found = path.posix.join(parent.path, entry.name);
    this.#hasLinks ||= entry.isSymbolicLink();
    if (entry.isDirectory()) return { kind: 'folder', path: found };
    try {
      const reason = entry.isSymbolicLink() ? this.#objectionToLink(found) : undefined;
      if (reason) return { kind: 'refused', reason };
      const stats = statSync(path.join(this.root, found));
      if (stats.isDirectory()) return { kind: 'folder', path: found };
      if (!stats.isFile()) return { kind: 'refused', reason: 'is not a regular file' };
      return { kind: 'file', path: found, size: stats.size, executable: (stats.mode & 0o100) !== 0 };
    } catch {
      return { kind: 'missing' };
    }
  }

  #objectionToLink(link: string): string | undefined {
    const target = realpathSync.native(path.join(this.root, link));
    if (!isWithin(this.root, target)) return 'is a link that leads outside the track';
    // Hidden files hold solutions (.meta) and credentials (.git, .env).
    const hidden = relativePosix(this.root, target)
      .split('/')
      .find((name) => /^\.(?!docs$|approaches$|articles$)/.test(name) && !link.split('/').includes(name));
    return hidden && `is a link into ${hidden}, which is never published`;
  }
}
