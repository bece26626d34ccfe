import { mkdirSync, mkdtempSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { remove } from './files.ts';

export const DEFAULT_WORK: string = path.join(os.tmpdir(), 'trackbook-bench');

export interface Settings {
  runs: number;
  concept?: string;
}

export interface Workspace {
  /** Kept between runs, so that peers are installed once. */
  kept: string;
  /** Empty at the start, and removed at the end. */
  scratch: string;
}

export async function withWorkspace<T>(kept: string, use: (workspace: Workspace) => Promise<T>): Promise<T> {
  mkdirSync(kept, { recursive: true });
  const scratch = mkdtempSync(path.join(kept, 'run-'));
  try {
    return await use({ kept, scratch });
  } finally {
    remove(scratch);
  }
}
