import { getOrCreate } from '../support/maps.ts';
import { Folder } from '../track/folder.ts';

/** The folders that one reading of a site opens, each once. */
export class Folders {
  readonly #opened = new Map<string, Folder>();

  open(root: string): Folder {
    return getOrCreate(this.#opened, root, () => new Folder(root));
  }

  list(): Folder[] {
    return [...this.#opened.values()];
  }

  /** The same folders once these files have changed. They still know whatever the change cannot have touched. */
  after(changed: string[], roots: string[]): Folders {
    const next = new Folders();
    for (const [root, folder] of this.#opened) {
      if (roots.includes(root)) next.#opened.set(root, folder.after(changed));
    }
    return next;
  }
}
