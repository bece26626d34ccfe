import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from './hash.ts';

interface Manifest {
  name: string;
  version: string;
  dependencies?: object;
  optionalDependencies?: object;
}

const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

/** Only a user's own Astro project runs this one, and nothing that it makes is cached. */
const NEVER_CALLED = ['astro'];

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;

export const VERSION = manifestIn(PACKAGE_FOLDER).version;

/** The folder in which Node would find the package, from the code in `from`. */
function folderOf(name: string, from: string): string | undefined {
  const folder = path.join(from, 'node_modules', name);
  if (existsSync(path.join(folder, 'package.json'))) return realpathSync.native(folder);
  const parent = path.dirname(from);
  return parent === from ? undefined : folderOf(name, parent);
}

/** The name and version of a package, and of every installed package that it depends on, however indirectly. */
export function installedVersions(root: string): string[] {
  const versions: string[] = [];
  // A set's iterator reaches what is added while it runs.
  const folders = new Set([root]);
  for (const folder of folders) {
    const { name, version, dependencies, optionalDependencies } = manifestIn(folder);
    versions.push(`${name}@${version}`);
    for (const needed of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = NEVER_CALLED.includes(needed) ? undefined : folderOf(needed, folder);
      if (found) folders.add(found);
    }
  }
  return versions;
}

/** Changes with Trackbook's compiled code, and with the installed version of any library that it runs. */
export function fingerprint(): string {
  const code = readFileSync(new URL('../fingerprint.txt', import.meta.url), 'utf8');
  return digest(JSON.stringify([code, process.versions.unicode, installedVersions(PACKAGE_FOLDER)]));
}
