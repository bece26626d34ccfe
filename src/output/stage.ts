import { cpSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { errorCode, Failure } from '../support/failure.ts';
import { displayPath, MANIFEST } from '../support/paths.ts';
import { checkOutputIsOurs } from './guard.ts';
import { manifestText, stampOf } from './manifest.ts';
import { CannotRename, mustStayInPlace, READY, recover, swap } from './swap.ts';
import { createWorkFolder, exclusively, removeWorkFolder, workFoldersOf } from './work-folders.ts';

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

/** A site that is written aside, and takes the output's place only when it is whole. */
export class Stage {
  readonly #out: string;
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();
  #work: string;

  constructor(out: string) {
    this.#out = out;
    this.#work = writing(out, () => createWorkFolder(out, mustStayInPlace(out)));
  }

  write(file: string, content: string | Uint8Array): void {
    const target = path.join(this.#work, DRAFT, file);
    const folder = path.dirname(target);
    writing(this.#out, () => {
      if (!this.#folders.has(folder)) mkdirSync(folder, { recursive: true });
      writeFileSync(target, content);
    });
    this.#folders.add(folder);
    this.#files.add(file);
  }

  /** Returns the stamp of the site as published. */
  async publish(base: string): Promise<string> {
    const out = this.#out;
    this.write(MANIFEST, manifestText(base, this.#files));
    writing(out, () => renameSync(path.join(this.#work, DRAFT), path.join(this.#work, READY)));
    const attempt = (): Promise<string> =>
      exclusively(out, this.#work, () =>
        writing(out, () => {
          recover(out);
          checkOutputIsOurs(out);
          swap(this.#work, out);
          return stampOf(out);
        }),
      );
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof CannotRename)) throw error;
      writing(out, () => this.#moveInside());
      return attempt();
    }
  }

  discard(): void {
    removeWorkFolder(this.#work);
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
