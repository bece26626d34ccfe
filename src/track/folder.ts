import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { getOrCreate } from '../support/maps.ts';
import { isWithin, realPath, relativePosix } from '../support/paths.ts';
import { compareText } from '../support/text.ts';
import { type GitFile, readGitFile } from './git.ts';

/** `path` is the name on disk, which can differ from the one asked for in letter case. */
export type Entry =
  | { kind: 'file'; path: string; size: number; executable: boolean }
  | { kind: 'folder'; path: string }
  | { kind: 'missing' }
  | { kind: 'refused'; reason: string; isUnreadable?: boolean };

/** Spells alike the names that a file system may take for one. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

/** One thing that a build read from a folder: the operation, its path, and a digest of the result. */
export type Input = [operation: 'find' | 'list' | 'read' | 'git', path: string, result: string];

/** The entries of a folder by name, and the code of the error if it could not be listed. */
type Listing = Map<string, Dirent> & { error?: string };

/**
 * The only way to a track's files. It never reaches outside its root, sees each file once,
 * and remembers what was read, so that a later build can tell whether anything it depends on changed.
 */
export class Folder {
  readonly root: string;
  readonly #listings = new Map<string, Listing>();
  readonly #results = {
    find: new Map<string, Entry>(),
    list: new Map<string, string[]>(),
    read: new Map<string, Buffer | string>(),
    git: new Map<string, Buffer | string>(),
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

  /** One of git's own files, or "ENOENT". They tell what to leave out, and are never published. */
  git(name: GitFile): Buffer | string {
    return getOrCreate(this.#results.git, name, () => readGitFile(this.root, name) ?? 'ENOENT');
  }

  isLink(file: string): boolean {
    const parent = this.find(path.posix.dirname(file));
    return (
      parent.kind === 'folder' && Boolean(this.#listing(parent.path).get(path.posix.basename(file))?.isSymbolicLink())
    );
  }

  /** The folders that were looked into and could not be listed, each with the code of the error. */
  unreadableFolders(): [path: string, code: string][] {
    return [...this.#listings].flatMap(([folder, { error }]) => (error ? [[folder, error]] : []));
  }

  /** The absolute paths of the folders on whose entries something that was read depends. */
  foldersLookedInto(): string[] {
    return Array.from(this.#listings.keys(), (folder) => path.join(this.root, folder));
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
    return (['read', 'list', 'find', 'git'] as const).flatMap((operation) =>
      [...this.#results[operation].keys()].map((file): Input => [operation, file, this.#digestOf(operation, file)]),
    );
  }

  firstChanged(inputs: Input[]): Input | undefined {
    return inputs.find(([operation, file, result]) => this.#digestOf(operation, file) !== result);
  }

  #digestOf(operation: Input[0], file: string): string {
    const result = operation === 'git' ? this.git(file as GitFile) : this[operation](file);
    // An empty folder differs from one that cannot be read.
    if (operation === 'list') return JSON.stringify([result, this.#listings.get(file)?.error]);
    return Buffer.isBuffer(result) ? digest(result) : JSON.stringify(result);
  }

  #listing(folder: string): Listing {
    return getOrCreate(this.#listings, folder, () => {
      try {
        const entries = readdirSync(path.join(this.root, folder), { withFileTypes: true });
        return new Map(entries.sort((a, b) => compareText(a.name, b.name)).map((entry) => [entry.name, entry]));
      } catch (error) {
        return Object.assign(new Map<string, Dirent>(), { error: errorCode(error) ?? 'EIO' });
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
    } catch (error) {
      const code = errorCode(error);
      return code === 'ENOENT'
        ? { kind: 'missing' }
        : { kind: 'refused', reason: `cannot be opened (${code})`, isUnreadable: true };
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
