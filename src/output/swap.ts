import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { errorCode } from '../support/failure.ts';
import { entriesOf, hostEntriesOf } from './manifest.ts';
import { removeFiles, removeFolders } from './remove.ts';
import { isAlive, removeWorkFolder, workFoldersOf } from './work-folders.ts';

/** In a work folder: the new site once it is whole. */
export const READY = 'ready';
/** What it replaces, moved away whole or entry by entry. */
const OLD = 'old';
const OLD_PARTS = 'old-parts';

/** The output turned out to be a folder that must stay in place. */
export class CannotRename extends Error {}

/** Every build writes an empty `.nojekyll` of its own, so that one needs no keeping. */
function holdsHostEntries(out: string): boolean {
  return hostEntriesOf(out).some((name) => name !== '.nojekyll' || lstatSync(path.join(out, name)).size > 0);
}

/** A mount point cannot be renamed, nor a folder in a parent that is not ours. The current folder should not be, nor one with a host's files. */
export function mustStayInPlace(out: string): boolean {
  if (!existsSync(out)) return false;
  try {
    accessSync(path.dirname(out), constants.W_OK);
    return holdsHostEntries(out) || out === process.cwd() || statSync(out).dev !== statSync(path.dirname(out)).dev;
  } catch {
    return true;
  }
}

/** Replaces the output's entries one by one. Done again after an interruption, it goes on where it stopped. */
function swapEntries(work: string, out: string): void {
  const ready = path.join(work, READY);
  const old = path.join(work, OLD_PARTS);
  const kept = hostEntriesOf(out);
  const namesIn = (folder: string): string[] =>
    entriesOf(folder).flatMap(({ name }) => (kept.includes(name) ? [] : name));
  const wanted = namesIn(ready);
  const retire = (name: string): void => {
    try {
      if (existsSync(path.join(out, name))) renameSync(path.join(out, name), path.join(old, name));
    } catch (error) {
      if (errorCode(error) !== 'EXDEV') throw error;
      rmSync(path.join(out, name), { recursive: true });
    }
  };
  const marker = path.join(work, 'retired');
  mkdirSync(old, { recursive: true });
  if (!existsSync(marker)) for (const name of namesIn(out)) if (!wanted.includes(name)) retire(name);
  writeFileSync(marker, '');
  for (const name of wanted) {
    retire(name);
    renameSync(path.join(ready, name), path.join(out, name));
  }
}

export function swap(work: string, out: string): void {
  if (path.dirname(work) === out) return swapEntries(work, out);
  // They may have come while the site was being made.
  if (holdsHostEntries(out)) throw new CannotRename();
  try {
    if (existsSync(out)) renameSync(out, path.join(work, OLD));
  } catch (error) {
    // An overlay file system refuses to rename a folder of a lower layer, and a bind mount is always busy.
    if (!['EXDEV', 'EBUSY', 'EPERM'].includes(errorCode(error) ?? '')) throw error;
    throw new CannotRename();
  }
  renameSync(path.join(work, READY), out);
}

/** Removes what a finished swap has moved away. Its files are gone on return, and its folders when the promise resolves. */
export function removeOldSite(work: string): Promise<void> {
  // Without this, a build that was killed here would seem to have a swap to finish.
  rmSync(path.join(work, READY), { recursive: true, force: true });
  return removeFolders([OLD, OLD_PARTS].flatMap((name) => removeFiles(path.join(work, name))));
}

/** Finishes the swap of a build that was killed in the middle of it, and removes what dead builds left. */
export function recover(out: string): void {
  for (const work of workFoldersOf(out).filter((folder) => !isAlive(folder))) {
    const has = (name: string): boolean => existsSync(path.join(work, name));
    if (has(READY) && has(OLD_PARTS)) swapEntries(work, out);
    else if (has(READY) && has(OLD) && !existsSync(out)) renameSync(path.join(work, READY), out);
    removeWorkFolder(work);
  }
}
