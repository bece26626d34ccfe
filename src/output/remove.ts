// Removing a folder can wait a millisecond on the disk, which for a large site is most of a rebuild.
// So its files go at once, and its empty folders many at a time.
import { readdirSync, unlinkSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import path from 'node:path';

/** Returns the folders that are left, by their depth. What cannot be removed here is left for a plain `rm` to report. */
export function removeFiles(root: string): string[][] {
  const levels: string[][] = [];
  const empty = (folder: string, depth: number): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    levels[depth] ??= [];
    levels[depth].push(folder);
    for (const entry of entries) {
      const child = folder + path.sep + entry.name;
      if (entry.isDirectory()) empty(child, depth + 1);
      else unlinkSync(child);
    }
  };
  try {
    empty(root, 0);
  } catch {
    return [];
  }
  return levels;
}

export async function removeFolders(levels: string[][]): Promise<void> {
  for (const folders of levels.toReversed()) await Promise.allSettled(folders.map((folder) => rmdir(folder)));
}
