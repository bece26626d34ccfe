import { type FSWatcher, watch } from 'node:fs';
import path from 'node:path';
import { errorCode } from '../support/failure.ts';
import { isWithin } from '../support/paths.ts';

/**
 * Follows some folders, and nothing below them. Exercism's translations lie in hundreds of thousands of folders, of
 * which a site reads a few, and chokidar would list them all.
 */
export class FlatWatcher {
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #onChange: (file: string) => void;
  readonly #onError: (error: unknown) => void;

  constructor(onChange: (file: string) => void, onError: (error: unknown) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
  }

  /** Whether any of them is newly followed. */
  follow(folders: string[]): boolean {
    const added = folders.filter((folder) => !this.#watchers.has(folder));
    let failure: unknown;
    for (const folder of added) {
      try {
        const watcher = watch(folder, (event, name) => this.#changed(folder, event, name));
        this.#watchers.set(folder, watcher.on('error', this.#onError));
      } catch (error) {
        // It is not tried again until its parent says that it has been replaced.
        this.#watchers.set(folder, undefined);
        if (errorCode(error) !== 'ENOENT') failure = error;
      }
    }
    if (failure) this.#onError(failure);
    return added.length > 0;
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher?.close();
  }

  #changed(folder: string, event: string, name: string | null): void {
    const file = path.join(folder, name ?? '');
    // A folder that is removed and made again is another folder to the system.
    if (event === 'rename' && this.#watchers.has(file)) {
      for (const [followed, watcher] of this.#watchers) {
        if (!isWithin(file, followed)) continue;
        watcher?.close();
        this.#watchers.delete(followed);
      }
    }
    this.#onChange(file);
  }
}
