// Finds the optional runtimes. It reads their package.json and the sizes of their files, and never the files.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Language, RuntimePackage } from './languages/language.ts';

/** Cloudflare Pages takes no larger file. */
const SIZE_LIMIT = 25 * 2 ** 20;

export interface InstalledFile {
  /** What the runner calls it. */
  name: string;
  /** Where it is published among the runtimes. The package's version is in it, so one path always has the same bytes. */
  path: string;
  /** An absolute path. */
  file: string;
  size: number;
  /** It is published in gzip's format, since it is too large as it is. */
  isCompressed: boolean;
  /** False for a licence. */
  isLoaded: boolean;
}

/** Where Node looks for Trackbook's own dependencies. A track's folder has no say in it. */
const packageFolders = (): string[] => createRequire(import.meta.url).resolve.paths('pyodide') ?? [];

/** Undefined unless the package is there, whole, in a version that the runner knows. */
function findFiles(wanted: RuntimePackage, folders: string[]): InstalledFile[] | undefined {
  const root = folders.map((folder) => path.join(folder, wanted.name)).find((each) => existsSync(each));
  if (root === undefined) return undefined;
  try {
    const { version } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')) as { version: string };
    if (Number.parseInt(version) !== wanted.major) return undefined;
    return [...wanted.files, ...(wanted.notices ?? [])].map((relative) => {
      const file = path.join(root, relative);
      const name = path.basename(file);
      const { size } = statSync(file);
      const isCompressed = size > SIZE_LIMIT;
      const folder = `${wanted.name}-${version}`.replace('@', '').replaceAll('/', '-');
      // Some hosts read a "+" in a path as a space.
      const published = `${folder}/${name}${isCompressed ? '.gz' : ''}`.replaceAll('+', '-');
      return { name, path: published, file, size, isCompressed, isLoaded: wanted.files.includes(relative) };
    });
  } catch {
    return undefined;
  }
}

/** Undefined when the language needs a package that is not installed. */
export function findRuntime(language: Language, folders = packageFolders()): InstalledFile[] | undefined {
  const found = language.packages.map((wanted) => findFiles(wanted, folders));
  return found.every((files) => files !== undefined) ? found.flat() : undefined;
}

export function installCommand({ packages }: Language): string {
  return `npm install --save-dev ${packages.map(({ name, major }) => `${name}@${major}`).join(' ')}`;
}
