import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Texts by their relative paths. */
export type Files = Record<string, string>;

export function writeFiles(root: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

export function remove(...targets: string[]): void {
  for (const target of targets) rmSync(target, { recursive: true, force: true });
}

/** A missing file reads as empty, since most of a track's files are optional. */
export function readText(...segments: string[]): string {
  const file = path.join(...segments);
  return existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';
}

export function readJson<T>(...segments: string[]): Partial<T> {
  try {
    return JSON.parse(readText(...segments) || '{}') as Partial<T>;
  } catch (cause) {
    throw new Error(`Cannot read ${path.join(...segments)}: ${String(cause)}`, { cause });
  }
}

export function markdownBytes(files: Files): number {
  return Object.entries(files)
    .filter(([name]) => name.endsWith('.md'))
    .reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0);
}
