import { spawnSync } from 'node:child_process';
import { errorCode, Failure } from './failure.ts';

export interface GitResult {
  output: Buffer;
  /** Git's own reason, when it failed. */
  error?: string;
}

interface GitOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
}

const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;

/** A git hook sets these to name its own repository, which need not be the one that is meant. */
const OF_ANOTHER_REPOSITORY = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** Runs git in a folder, given by its absolute path. It never asks for a password. */
export function git(folder: string, args: string[], { input, env }: GitOptions = {}): GitResult {
  // Git is started elsewhere, since Windows would look for the program in the folder first.
  const { status, stdout, stderr, error } = spawnSync('git', ['-C', folder, ...args], {
    cwd: import.meta.dirname,
    input,
    maxBuffer: MOST_OUTPUT_BYTES,
    env: { ...process.env, ...OF_ANOTHER_REPOSITORY, GIT_TERMINAL_PROMPT: '0', ...env },
  });
  if (errorCode(error) === 'ENOENT') throw new Failure('This needs git, which was not found.', 'Install git.');
  if (status === 0 && !error) return { output: stdout };
  const lines = `${String(stderr ?? '')}\n${error?.message ?? ''}`.split('\n').filter((line) => line.trim());
  const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? 'git failed';
  return { output: Buffer.alloc(0), error: reason.replace(/^(fatal|error): /, '') };
}
