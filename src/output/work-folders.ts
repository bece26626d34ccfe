// Each build works in a folder whose name says whose it is, so that others can tell the living from the dead.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { errorCode, Failure } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { displayPath } from '../support/paths.ts';
import { WORK_FOLDER } from './manifest.ts';

const HOST = digest(hostname()).slice(0, 8);
/** Past this, a build on another machine, or one whose process id has been reused, is taken for dead. */
const LONGEST_BUILD_MS = 60 * 60 * 1000;
const LONGEST_WAIT_MS = 60 * 1000;
const CLAIM = 'claim';
const own = new Set<string>();

const prefixBeside = (out: string): string => `.${path.basename(out)}.trackbook-`;

export function createWorkFolder(out: string, inside: boolean): string {
  const parent = inside ? out : path.dirname(out);
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(path.join(parent, `${inside ? '.trackbook-' : prefixBeside(out)}${HOST}-${process.pid}-`));
  own.add(folder);
  return folder;
}

export function removeWorkFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  own.delete(folder);
}

export function workFoldersOf(out: string): string[] {
  const found = (parent: string, prefix: string): string[] => {
    try {
      return readdirSync(parent).flatMap((name) =>
        name.startsWith(prefix) && WORK_FOLDER.test(name) ? path.join(parent, name) : [],
      );
    } catch {
      return [];
    }
  };
  return [...found(path.dirname(out), prefixBeside(out)), ...found(out, '.trackbook-')];
}

export function isAlive(folder: string): boolean {
  const [, host, pid] = WORK_FOLDER.exec(folder) ?? [];
  const changedAt = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - changedAt > LONGEST_BUILD_MS) return own.has(folder);
  if (host !== HOST) return true;
  if (Number(pid) === process.pid) return own.has(folder);
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Runs `action` while no other build touches the output. Each stakes a claim, and backs off if it sees another. */
export async function exclusively<Result>(out: string, folder: string, action: () => Result): Promise<Result> {
  const claim = path.join(folder, CLAIM);
  const isRival = (other: string): boolean => other !== folder && existsSync(path.join(other, CLAIM)) && isAlive(other);
  const began = Date.now();
  while (Date.now() - began < LONGEST_WAIT_MS) {
    writeFileSync(claim, '');
    try {
      if (!workFoldersOf(out).some(isRival)) return action();
    } finally {
      rmSync(claim, { force: true });
    }
    await setTimeout(10 + Math.random() * 60);
  }
  throw new Failure(
    `Another build is holding ${displayPath(out)}.`,
    `Wait for it to end. If none is running, remove ${prefixBeside(out)}* beside that folder.`,
  );
}
