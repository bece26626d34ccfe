import { randomUUID } from 'node:crypto';
import type { Log } from './log.ts';

/** configlet's limit. */
const MOST = 1000;

export function uuidCommand(count: number, log: Log): void {
  if (count > MOST) log.info(`One run gives at most ${MOST} UUIDs.`, process.stderr);
  const lines = Array.from({ length: Math.min(count, MOST) }, () => `${randomUUID()}\n`);
  process.stdout.write(lines.join(''));
}
