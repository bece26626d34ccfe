import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { MANIFEST } from '../support/paths.ts';
import { FlatWatcher } from './flat-watcher.ts';

/** An editor's save can be several events, and they come within this time. */
const SETTLE_MS = 10;
const UNREAD = /^(\.git|node_modules|\.astro|__pycache__|\.venv)$|\.trackbook-/;

/** Calls `onChange` soon after anything changes in the folders that it is given to follow. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #flat: FlatWatcher;
  readonly #onChange: () => void;
  readonly #onError: (error: unknown) => void;
  #changed = new Set<string>();
  #timer?: NodeJS.Timeout;

  constructor(onChange: () => void, onError: (error: unknown) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
    this.#flat = new FlatWatcher((file) => this.#record(file), onError);
  }

  /** Resolves to whether the folder is newly followed, once its changes are sure to be seen. */
  async follow(folder: string, depth?: number): Promise<boolean> {
    const key = `${depth} ${folder}`;
    if (this.#watchers.has(key) || !existsSync(folder)) return false;
    const changed = (file: string): void => this.#record(file);
    const watcher = watch(folder, {
      depth,
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
      ignored: (file, stats) =>
        file !== folder &&
        (UNREAD.test(path.basename(file)) || (stats?.isDirectory() === true && existsSync(path.join(file, MANIFEST)))),
    });
    // Chokidar drops a file's second change within 50 ms, which can be the one that fills it. Raw events are all told.
    watcher.on('raw', (_event, name, details) => {
      const { watchedPath = folder } = details as { watchedPath?: string };
      changed(!name || path.basename(watchedPath) === name ? watchedPath : path.resolve(watchedPath, name));
    });
    watcher.on('all', (_event, file) => changed(file)).on('error', this.#onError);
    this.#watchers.set(key, watcher);
    await once(watcher, 'ready').catch(() => undefined);
    return true;
  }

  /** Follows these folders and none below them. Tells whether any is newly followed. */
  followEach(folders: string[]): boolean {
    return this.#flat.follow(folders);
  }

  /** The files and folders that have changed since this was last asked. */
  takeChanges(): string[] {
    const changed = [...this.#changed];
    this.#changed = new Set();
    return changed;
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#flat.close();
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
  }

  #record(file: string): void {
    this.#changed.add(file);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onChange, SETTLE_MS);
  }
}
