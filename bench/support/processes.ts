import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { watchMemory } from './memory.ts';

const READY_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 5_000;
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+(?=\/)/;

export interface Job {
  command: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Cost {
  seconds: number;
  peakBytes: number;
}

interface Started {
  child: ChildProcess;
  stdout: () => string;
  /** An error that shows the command and all that it has printed. */
  failure: (what: string) => Error;
}

function start({ command, args, cwd, env }: Job): Started {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  return {
    child,
    stdout: () => stripVTControlCharacters(stdout),
    failure: (what) => new Error(`${stdout}${stderr}\n\`${[command, ...args].join(' ')}\` ${what}`),
  };
}

/** Runs a job to its end. Throws with its output unless `succeeded` accepts the way it ended. */
export async function measure(
  job: Job,
  succeeded: (status: number | null, stdout: string) => boolean = (status) => status === 0,
): Promise<Cost> {
  const began = performance.now();
  const { child, stdout, failure } = start(job);
  await once(child, 'spawn');
  if (child.pid === undefined) throw failure('did not start.');
  const stopWatching = watchMemory(child.pid);
  await once(child, 'close');
  const cost = { seconds: secondsSince(began), peakBytes: stopWatching() };
  if (!succeeded(child.exitCode, stdout()))
    throw failure(`failed (${child.signalCode ?? `status ${child.exitCode}`}).`);
  return cost;
}

export function secondsSince(began: number): number {
  return (performance.now() - began) / 1000;
}

async function stop(child: ChildProcess): Promise<void> {
  if (!child.kill()) return;
  const timer = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
  await once(child, 'exit');
  clearTimeout(timer);
}

/** Keeps a server running for as long as `use` takes, and gives it the origin that the server printed. */
export async function withServerProcess<T>(job: Job, use: (origin: string) => Promise<T>): Promise<T> {
  const { child, stdout, failure } = start(job);
  const ready = new Promise<string>((resolve, reject) => {
    child.stdout?.on('data', () => {
      const origin = ADDRESS.exec(stdout())?.[0];
      if (origin) resolve(origin);
    });
    child.on('error', reject).on('close', () => reject(new Error('It ended before it was ready.')));
    setTimeout(() => reject(new Error('It printed no address in time.')), READY_TIMEOUT_MS).unref();
  });
  try {
    return await use(await ready);
  } catch (error) {
    throw failure(`failed. ${String(error)}`);
  } finally {
    await stop(child);
  }
}
