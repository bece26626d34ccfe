// Finds a copy of Exercism's problem-specifications: one that the user names, or a cached clone.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { Failure } from '../support/failure.ts';
import { git } from '../support/git.ts';

export interface SpecsOptions {
  probSpecsDir?: string;
  offline?: boolean;
}

const UPSTREAM = 'https://github.com/exercism/problem-specifications';
const OWN_COPY = 'name a copy that you have with --prob-specs-dir DIR';

function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return XDG_CACHE_HOME || path.join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Where configlet keeps its clone too, so that a maintainer needs only one. */
function cloneFolder(): string {
  return path.resolve(cacheHome(), 'exercism', 'configlet', 'problem-specifications');
}

/** A connection that stalls is given up, as one that fails is. */
const PATIENCE = ['-c', 'http.lowSpeedLimit=1000', '-c', 'http.lowSpeedTime=30'];

function clone(folder: string, tell: (line: string) => void): void {
  const url = process.env.TRACKBOOK_PROB_SPECS_URL || UPSTREAM;
  tell(`Cloning problem-specifications into ${folder}`);
  mkdirSync(path.dirname(folder), { recursive: true });
  // It is made aside, so that a clone that was cut short is never taken for a whole one.
  const aside = mkdtempSync(`${folder}.`);
  try {
    const { error } = git(process.cwd(), [...PATIENCE, 'clone', '--quiet', '--single-branch', '--', url, aside]);
    if (error !== undefined) {
      throw new Failure(
        `There is no copy of problem-specifications, and it could not be cloned: ${error}`,
        `Connect to the network and run this again, or ${OWN_COPY}.`,
      );
    }
    if (!existsSync(folder)) renameSync(aside, folder);
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
}

function update(folder: string, tell: (line: string) => void): void {
  tell(`Updating problem-specifications in ${folder}`);
  // Naming the repository keeps git from taking one further up for it.
  const { error } = git(folder, ['--git-dir=.git', ...PATIENCE, 'pull', '--quiet', '--ff-only', '--no-rebase']);
  if (error === undefined) return;
  throw new Failure(
    `The clone of problem-specifications could not be updated: ${error}`,
    `Add --offline to use it as it is, or ${OWN_COPY}. If it is damaged, remove ${folder}.`,
  );
}

/** The folder that is named, or else the cached clone if there is one. It needs no network. */
export function specsAtHand({ probSpecsDir }: SpecsOptions): string | undefined {
  return probSpecsDir ?? (existsSync(path.join(cloneFolder(), 'exercises')) ? cloneFolder() : undefined);
}

/** The folder that is named, or else the cached clone, which is made or updated unless `offline` is set. */
export function upToDateSpecs({ probSpecsDir, offline }: SpecsOptions, tell: (line: string) => void): string {
  if (probSpecsDir !== undefined) return probSpecsDir;
  const folder = cloneFolder();
  const exists = existsSync(folder);
  if (offline && !exists) {
    throw new Failure(
      `--offline needs a clone of problem-specifications, and there is none in ${folder}.`,
      `Run this once without --offline, or ${OWN_COPY}.`,
    );
  }
  if (!exists) clone(folder, tell);
  else if (!offline) update(folder, tell);
  return folder;
}
