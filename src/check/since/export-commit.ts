// Copies a folder as it was at a commit. The repository is untrusted, so only git's commands that read objects are
// used: a checkout or an archive would run the filters and hooks that the repository's configuration names.
import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { errorCode, Failure } from '../../support/failure.ts';
import { git, type GitResult } from '../../support/git.ts';
import { LIMITS } from '../../support/limits.ts';
import { displayPath } from '../../support/paths.ts';

interface Blob {
  id: string;
  path: string;
  size: number;
  isLink: boolean;
}

const MB = 1024 * 1024;
const BATCH_BYTES = 64 * MB;
const MOST_BYTES = 1024 * MB;
const MOST_FILES = 200_000;

/** A partial clone would fetch what it lacks, through whatever program its configuration names. */
const NO_FETCHING = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const NO_PROGRAMS = ['--no-pager', '-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null'];

function readGit(folder: string, args: string[], input?: string): GitResult {
  return git(folder, [...NO_PROGRAMS, '--no-optional-locks', ...args], { input, env: NO_FETCHING });
}

export function isInRepository(folder: string): boolean {
  return readGit(folder, ['rev-parse', '--git-dir']).error === undefined;
}

export function areInOneRepository(first: string, second: string): boolean {
  const [a, b] = [first, second].map((folder) => readGit(folder, ['rev-parse', '--show-toplevel']).output.toString());
  return a !== '' && a === b;
}

function resolveCommit(folder: string, ref: string): string {
  const { error } = readGit(folder, ['rev-parse', '--git-dir']);
  if (error !== undefined) {
    const message = `--since needs a git repository, and git cannot use ${displayPath(folder)}: ${error}`;
    throw new Failure(message, 'Run it in a clone of the track, or leave --since out.');
  }
  const found = readGit(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  const commit = found.output.toString().trim();
  if (/^[\da-f]+$/.test(commit)) return commit;
  throw new Failure(
    `"${ref}" is not a commit in the repository of ${displayPath(folder)}.`,
    'Name a branch, a tag or a commit. A shallow clone, as CI makes, must fetch it first.',
  );
}

function incomplete(ref: string, reason: string): Failure {
  return new Failure(
    `The files of "${ref}" cannot be read from the repository: ${reason}`,
    'Use a clone that holds them, made without --filter.',
  );
}

/** A commit that was made by hand can hold names that no checkout would write. */
const isSafePath = (file: string): boolean => file.split(/[/\\]/).every((name) => !/^(\.{0,2}|\.git)$/i.test(name));

/** The files below the folder, by their paths from it. */
function listBlobs(folder: string, commit: string, ref: string): Blob[] {
  const { output, error } = readGit(folder, ['ls-tree', '-r', '-l', '-z', commit]);
  if (error !== undefined) throw incomplete(ref, error);
  return output
    .toString()
    .split('\0')
    .flatMap((entry) => {
      const [, mode, id = '', size = '', file = ''] = /^(\d+) blob (\S+) +(\S+)\t([^]*)$/.exec(entry) ?? [];
      if (!isSafePath(file)) return [];
      if (!/^\d+$/.test(size)) throw incomplete(ref, `${file} is missing.`);
      return [{ id, path: file, size: Number(size), isLink: mode === '120000' }];
    });
}

function batchesOf(blobs: Blob[]): Blob[][] {
  let total = 0;
  return [...Map.groupBy(blobs, ({ size }) => Math.floor((total += size) / BATCH_BYTES)).values()];
}

function* contentsOf(folder: string, blobs: Blob[], ref: string): Generator<[Blob, Buffer]> {
  for (const batch of batchesOf(blobs)) {
    const { output, error } = readGit(folder, ['cat-file', '--batch'], batch.map(({ id }) => `${id}\n`).join(''));
    if (error !== undefined) throw incomplete(ref, error);
    let position = 0;
    for (const blob of batch) {
      const header = `${blob.id} blob ${blob.size}\n`;
      const start = position + header.length;
      if (output.toString('latin1', position, start) !== header) throw incomplete(ref, `${blob.path} is missing.`);
      yield [blob, output.subarray(start, start + blob.size)];
      position = start + blob.size + 1;
    }
  }
}

/** Passes over a file that cannot have its name here, such as one that differs from another only in letter case. */
function attempt(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (
      !/^(EEXIST|ENOTDIR|EISDIR|ENOENT|ENAMETOOLONG|EINVAL|EPERM|ERR_INVALID_ARG_VALUE)$/.test(errorCode(error) ?? '')
    )
      throw error;
  }
}

/** Writes into `target` what `folder` held at `ref`. It stays empty if the folder did not exist then. */
export function exportCommit(folder: string, ref: string, target: string): void {
  const blobs = listBlobs(folder, resolveCommit(folder, ref), ref);
  const readable = blobs.filter(({ size }) => size <= LIMITS.fileBytes);
  if (blobs.length > MOST_FILES || readable.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
    const message = `At "${ref}", ${displayPath(folder)} is over the limit of ${MOST_FILES} files or 1 GB.`;
    throw new Failure(message, 'Leave --since out.');
  }

  // Every folder is made first and nothing is ever replaced, so no write can go through a link.
  mkdirSync(target, { recursive: true });
  for (const parent of new Set(blobs.map((blob) => path.dirname(blob.path))))
    attempt(() => mkdirSync(path.join(target, parent), { recursive: true }));
  const links: [string, Buffer][] = [];
  for (const [blob, content] of contentsOf(folder, readable, ref)) {
    const file = path.join(target, blob.path);
    if (blob.isLink) links.push([file, content]);
    else attempt(() => writeFileSync(file, content, { flag: 'wx' }));
  }
  // Of a file that is too large to be read, only its size matters.
  for (const blob of blobs.filter(({ size }) => size > LIMITS.fileBytes)) {
    const file = path.join(target, blob.path);
    attempt(() => {
      writeFileSync(file, '', { flag: 'wx' });
      truncateSync(file, LIMITS.fileBytes + 1);
    });
  }
  for (const [file, destination] of links) attempt(() => symlinkSync(destination.toString(), file));
}
