// The format of saved code, which the editor and the export of progress share.
import type { Files } from '../../practice/setup.ts';
import { PROGRESS_KEY } from '../storage-keys.ts';

/** Version 1 of one exercise's code, as stored and as exported. Keys that a later release adds are carried along. */
export interface SavedCode {
  version: 1;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Only the files that differ from their stubs. */
  files: Files;
  /** What a reset, a shared link, another tab or an import replaced, latest first. */
  earlier: Files[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isFiles = (value: unknown): value is Files =>
  isRecord(value) && Object.values(value).every((text) => typeof text === 'string');

export function readSavedCode(data: unknown): SavedCode | 'newer' | 'unreadable' {
  if (!isRecord(data)) return 'unreadable';
  const { version, savedAt, files, earlier } = data;
  if (typeof version === 'number' && version > 1) return 'newer';
  if (version !== 1 || typeof savedAt !== 'number' || !isFiles(files)) return 'unreadable';
  if (!Array.isArray(earlier) || !earlier.every(isFiles)) return 'unreadable';
  return { ...data, version, savedAt, files, earlier };
}

export function parseSavedCode(text: string): SavedCode | 'newer' | 'unreadable' {
  try {
    return readSavedCode(JSON.parse(text));
  } catch {
    return 'unreadable';
  }
}

export function sameFiles(one: Files, other: Files): boolean {
  const paths = Object.keys(one);
  return paths.length === Object.keys(other).length && paths.every((path) => one[path] === other[path]);
}

/** The versions worth keeping beside `current`: each once, and never the untouched stubs. */
export function distinctVersions(versions: Files[], current: Files): Files[] {
  const kept: Files[] = [];
  for (const version of versions) {
    if (![{}, current, ...kept].some((other) => sameFiles(version, other))) kept.push(version);
  }
  return kept;
}

/** The later of two becomes the code, and the other can be restored. */
export function mergeSavedCode(own: SavedCode, imported: SavedCode): SavedCode {
  const [later, other] = imported.savedAt > own.savedAt ? [imported, own] : [own, imported];
  return { ...later, earlier: distinctVersions([other.files, ...later.earlier, ...other.earlier], later.files) };
}

/** Keeps a text that cannot be read where an export of progress finds it. Throws if the storage refuses. */
export function setAside(text: string): void {
  localStorage.setItem(`${PROGRESS_KEY}:unreadable:${Date.now()}-${Math.random().toString(36).slice(2)}`, text);
}
