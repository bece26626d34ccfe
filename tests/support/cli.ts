import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { scratch } from './fixture.ts';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const BIN = path.join(ROOT, 'lib/bin.js');

export function start(command: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(command, args, {
    cwd: scratch(),
    ...options,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...options.env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]!.setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));

  async function waitFor(pattern: RegExp) {
    for (let isOver = false; ;) {
      const match = pattern.exec(output.stdout + output.stderr);
      if (match) return match[0];
      if (isOver) throw new Error(`It ended before printing ${pattern}:\n${output.stdout}${output.stderr}`);
      isOver = await Promise.race([
        ended.then(() => true),
        new Promise<boolean>((resolve) => setTimeout(resolve, 5, false)),
      ]);
    }
  }
  return { child, output, ended, waitFor, stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended) };
}

export const startTrackbook = (args: string[], options?: SpawnOptions) =>
  start(process.execPath, [BIN, ...args], options);
export const trackbook = (...args: string[]) => startTrackbook(args).ended;

export const ADDRESS = /http:\/\/(127\.0\.0\.1|localhost):\d+\/\S*(?=\s)/;

/** Starts `dev` or `preview` on a free port. */
export async function serve(...args: string[]) {
  const server = startTrackbook([...args, '--port', '0']);
  return { ...server, url: await server.waitFor(ADDRESS) };
}

export async function buildInto(...args: string[]) {
  const out = path.join(scratch(), 'out');
  const { status, stderr } = await trackbook('build', ...args, '--out', out);
  if (status !== 0) throw new Error(stderr);
  return out;
}
