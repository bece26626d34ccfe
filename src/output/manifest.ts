import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { errorCode } from '../support/failure.ts';
import { MANIFEST } from '../support/paths.ts';
import { compareText } from '../support/text.ts';

/** What a build leaves in its output, so that later commands know the base and which files are Trackbook's. */
export interface Manifest {
  base: string;
  files: string[];
}

/** The folder in which a build works: beside the output, or inside one that cannot be renamed. */
export const WORK_FOLDER = /\.trackbook-([\da-f]{8})-(\d+)-\w{6}$/;
/** What a file manager or a file system leaves in any folder. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|lost\+found)$/;

export function manifestText(base: string, files: Iterable<string>): string {
  return `${JSON.stringify({ version: 1, base, files: [...files].sort(compareText) }, null, 1)}\n`;
}

export function readManifest(folder: string): Manifest | undefined {
  try {
    const { base, files } = JSON.parse(readFileSync(path.join(folder, MANIFEST), 'utf8')) as Partial<Manifest>;
    return typeof base === 'string' && Array.isArray(files) ? { base, files } : undefined;
  } catch {
    return undefined;
  }
}

/** The entries of a site's folder. One that is being replaced at this moment has none. */
export function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !LITTER.test(name) && !WORK_FOLDER.test(name))
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}

const HOST_FILES = new Set(['CNAME', '.nojekyll', '_headers', '_redirects']);

/** What a checkout of a pages branch or a host needs beside the site. A build leaves these as they are. */
export function hostEntriesOf(out: string): string[] {
  return entriesOf(out)
    .filter(({ name, isFolder }) => name === '.git' || (HOST_FILES.has(name) && !isFolder))
    .map(({ name }) => name);
}

/** The files of a site's folder, less the host's. Lazy, so that a caller can stop at the first file of someone else's. */
export function* filesIn(folder: string, prefix = ''): Generator<string> {
  const hosts = prefix === '' ? hostEntriesOf(folder) : [];
  for (const { name, isFolder } of entriesOf(path.join(folder, prefix))) {
    if (hosts.includes(name)) continue;
    if (isFolder) yield* filesIn(folder, `${prefix}${name}/`);
    else yield prefix + name;
  }
}
