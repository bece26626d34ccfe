import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import { errorMessage } from '../support/failure.ts';
import { digest } from '../support/hash.ts';

const MOST_BYTES = 256 * 2 ** 20;
const ENTRY = /^[\da-f]{32}\.entry$/;
/** What a small file takes on disk. */
const BLOCK = 4096;

export function defaultCacheFolder(): string {
  return path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'trackbook');
}

/** Results by the digest of all that they depend on. No fault of the cache's fails a build. */
export class Cache {
  /** Why it could not be written, if so. */
  trouble?: string;
  readonly #folder: string;
  readonly #version: string;
  readonly #now = new Date();
  #written = false;

  constructor(folder: string, version: string) {
    this.#folder = folder;
    this.#version = version;
  }

  get<Value>(inputs: string): Value | undefined {
    const { key, file } = this.#locate(inputs);
    try {
      const entry = readFileSync(file, 'utf8');
      const json = entry.slice(key.length);
      // The key is in the checksum, so a whole entry under the wrong name is a miss too.
      if (!entry.startsWith(digest(key + json))) return undefined;
      this.#attempt(() => utimesSync(file, this.#now, this.#now));
      return JSON.parse(json) as Value;
    } catch {
      return undefined;
    }
  }

  set(inputs: string, value: unknown): void {
    const { key, file } = this.#locate(inputs);
    const json = JSON.stringify(value);
    this.#write(file, digest(key + json) + json);
  }

  /** For a result too large for JSON. Its checksum is a cheaper one. */
  getBytes(inputs: string): Uint8Array | undefined {
    const { key, file } = this.#locate(inputs);
    try {
      const entry = readFileSync(file);
      const bytes = entry.subarray(key.length);
      if (entry.toString('latin1', 0, key.length) !== digest(key + crc32(bytes))) return undefined;
      this.#attempt(() => utimesSync(file, this.#now, this.#now));
      return bytes;
    } catch {
      return undefined;
    }
  }

  setBytes(inputs: string, bytes: Uint8Array): void {
    const { key, file } = this.#locate(inputs);
    this.#write(file, Buffer.concat([Buffer.from(digest(key + crc32(bytes))), bytes]));
  }

  /** Removes the entries that were used longest ago, and never a file of anyone else's. */
  trim(mostBytes = MOST_BYTES): void {
    if (!this.#written) return;
    this.#attempt(() => {
      const entries = readdirSync(this.#folder).flatMap((name) => {
        const file = path.join(this.#folder, name);
        const stats = ENTRY.test(name) ? statSync(file, { throwIfNoEntry: false }) : undefined;
        return stats ? { file, size: Math.ceil(stats.size / BLOCK) * BLOCK, used: stats.mtimeMs } : [];
      });
      let total = 0;
      for (const { file, size } of entries.sort((a, b) => b.used - a.used)) {
        total += size;
        if (total > mostBytes) rmSync(file, { force: true });
      }
    });
  }

  #locate(inputs: string): { key: string; file: string } {
    const key = digest(this.#version + inputs);
    return { key, file: path.join(this.#folder, `${key}.entry`) };
  }

  #write(file: string, entry: string | Uint8Array): void {
    this.#attempt(() => {
      if (!this.#written) mkdirSync(this.#folder, { recursive: true });
      this.#written = true;
      // Removed first, so that a link left in its place is not written through.
      rmSync(file, { force: true, recursive: true });
      writeFileSync(file, entry);
    });
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.trouble ??= errorMessage(error);
    }
  }
}
