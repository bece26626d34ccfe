import { realpathSync } from 'node:fs';
import path from 'node:path';

/** The file that marks a folder as a site that Trackbook wrote. */
export const MANIFEST = '.trackbook.json';

/** Whether `inner` is `outer` or lies below it. */
export function isWithin(outer: string, inner: string): boolean {
  const relative = path.relative(outer, inner);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function relativePosix(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join('/');
}

/** Resolves symbolic links in as much of the path as exists. */
export function realPath(file: string): string {
  const absolute = path.resolve(file);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
  }
}

/** The path as the user would type it from the current folder. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || '.';
  return relative.length <= file.length ? relative : file;
}

/** The folder in a path that holds what is never published: solutions, notes for maintainers, or credentials. */
export function privateFolderIn(file: string): string | undefined {
  return file.split(/[/\\]/).find((name) => /^\.(meta|git|exercism)$/i.test(name));
}
