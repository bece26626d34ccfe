import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { readJson, remove } from '../support/files.ts';
import { type Cost, type Job, measure } from '../support/processes.ts';
import type { Generator } from './generator.ts';

const PROJECT = path.resolve(import.meta.dirname, '../..');
const BIN = path.resolve(process.env.TRACKBOOK_BIN ?? path.join(PROJECT, 'lib/bin.js'));

export interface Trackbook extends Generator {
  /** Builds over the last output, with the cache. */
  build: () => Promise<Cost>;
  check: () => Promise<Cost>;
  dev: Job;
}

/** Problems in the content and a crash both end with status 1, but only the former prints a report. */
function hasReport(status: number | null, stdout: string): boolean {
  return (status === 0 || status === 1) && stdout.includes('"diagnostics"');
}

/** Sets Trackbook up on a track, with its output and cache in `folder`. */
export function setUpTrackbook(track: string, folder: string, buildFlags: string[] = ['--drafts']): Trackbook {
  if (!existsSync(BIN)) throw new Error(`${BIN} is missing. Use \`npm run bench\`, which compiles it first.`);
  mkdirSync(folder, { recursive: true });
  const out = path.join(folder, 'out');
  const cache = path.join(folder, 'cache');
  const job = (...args: string[]): Job => ({ command: process.execPath, args: [BIN, ...args], cwd: folder });
  const build = (): Promise<Cost> => measure(job('build', track, ...buildFlags, '--out', out, '--cache-dir', cache));
  return {
    label: `Trackbook ${readJson<{ version: string }>(BIN, '../../package.json').version ?? BIN}`,
    out,
    build,
    buildCold() {
      remove(out, cache);
      return build();
    },
    async check() {
      await measure(job('check', track, '--format', 'json'), hasReport);
      return measure(job('check', track), (status) => status === 0 || status === 1);
    },
    dev: job('dev', track, '--port', '0'),
  };
}
