import { copyFileSync, cpSync, linkSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { errorCode, Failure } from '../support/failure.ts';
import { displayPath, MANIFEST } from '../support/paths.ts';
import { checkOutputIsOurs } from './guard.ts';
import { manifestText } from './manifest.ts';
import { CannotRename, mustStayInPlace, READY, recover, removeOldSite, swap } from './swap.ts';
import { createWorkFolder, exclusively, removeWorkFolder, workFoldersOf } from './work-folders.ts';
import { stampOf, type WrittenFiles } from './written.ts';

const DRAFT = 'draft';

const REASONS: Record<string, [string, string]> = {
  ENOSPC: ['the disk is full', 'Free some space, and build again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space, and build again.'],
  EACCES: ['permission is denied', 'Give --out a folder that you may write to.'],
  EROFS: ['the file system is read-only', 'Give --out a folder that you may write to.'],
};

function writing<Result>(out: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const [reason, hint] = REASONS[code] ?? [(error as Error).message, 'Check the folder, or give --out another.'];
    throw new Failure(`The site cannot be written to ${displayPath(out)}: ${reason}.`, hint);
  }
}

/** Another build replaced the output while this one was taking files from it, so those may be the other's. */
export class OutputReplaced extends Error {}

function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    // Some file systems have no hard links.
    copyFileSync(from, to);
  }
}

/** A site that is written aside, and takes the output's place only when it is whole. */
export class Stage {
  readonly #out: string;
  readonly #previous: WrittenFiles;
  /** The digest of each file. */
  readonly #files = new Map<string, string>();
  readonly #folders = new Set<string>();
  #work: string;
  #hasKept = false;
  #removing?: Promise<void>;

  /** `previous` is what the last build wrote to `out`, as far as that is known. */
  constructor(out: string, previous: WrittenFiles = new Map()) {
    this.#out = out;
    this.#previous = previous;
    this.#work = writing(out, () => createWorkFolder(out, mustStayInPlace(out)));
  }

  /** Brings a file over from the output, if it was made from the same inputs and nobody has changed it since. */
  keep(file: string, digest: string): boolean {
    const previous = this.#previous.get(file);
    const old = path.join(this.#out, file);
    if (previous?.digest !== digest || previous.stamp !== stampOf(old)) return false;
    try {
      linkOrCopy(old, this.#place(file));
    } catch {
      return false;
    }
    this.#files.set(file, digest);
    this.#hasKept = true;
    return true;
  }

  write(file: string, content: string | Uint8Array, digest = ''): void {
    writing(this.#out, () => {
      const target = this.#place(file);
      // Writing through a link would change the old site.
      if (this.#files.has(file)) rmSync(target);
      writeFileSync(target, content);
    });
    this.#files.set(file, digest);
  }

  async publish(base: string): Promise<WrittenFiles> {
    const out = this.#out;
    this.write(MANIFEST, manifestText(base, this.#files.keys()));
    writing(out, () => renameSync(path.join(this.#work, DRAFT), path.join(this.#work, READY)));
    const attempt = (): Promise<WrittenFiles> => exclusively(out, this.#work, () => writing(out, () => this.#swapIn()));
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof CannotRename)) throw error;
      writing(out, () => this.#moveInside());
      return await attempt();
    } finally {
      await this.#removing;
    }
  }

  discard(): void {
    removeWorkFolder(this.#work);
  }

  #place(file: string): string {
    const target = path.join(this.#work, DRAFT, file);
    const folder = path.dirname(target);
    if (!this.#folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    return target;
  }

  #swapIn(): WrittenFiles {
    const out = this.#out;
    recover(out);
    checkOutputIsOurs(out);
    // Every build writes the manifest afresh.
    const isReplaced = stampOf(path.join(out, MANIFEST)) !== this.#previous.get(MANIFEST)?.stamp;
    if (this.#hasKept && isReplaced) throw new OutputReplaced();
    swap(this.#work, out);
    // Before the stamps are taken, since removing a file's other link changes its stamp.
    this.#removing = removeOldSite(this.#work);
    return new Map(
      Array.from(this.#files, ([file, digest]) => [file, { digest, stamp: stampOf(path.join(out, file)) }]),
    );
  }

  #moveInside(): void {
    const beside = this.#work;
    this.#work = createWorkFolder(this.#out, true);
    try {
      cpSync(path.join(beside, READY), path.join(this.#work, READY), { recursive: true });
    } finally {
      removeWorkFolder(beside);
    }
  }
}

/** Recovers from any killed build, then refuses a folder with files of anyone else's, before any work is spent on it. */
export async function tidyUp(out: string): Promise<void> {
  if (workFoldersOf(out).length === 0) {
    try {
      return writing(out, () => checkOutputIsOurs(out));
    } catch (error) {
      // A build that began just now may have been swapping under the check.
      if (workFoldersOf(out).length === 0) throw error;
    }
  }
  const work = writing(out, () => createWorkFolder(out, mustStayInPlace(out)));
  try {
    await exclusively(out, work, () =>
      writing(out, () => {
        recover(out);
        checkOutputIsOurs(out);
      }),
    );
  } finally {
    removeWorkFolder(work);
  }
}
