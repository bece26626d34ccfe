// The compile step gives each of these its port to browsers.
import assert from 'assert';
import buffer from 'buffer';
import events from 'events';
import path from 'path';
import util from 'util';
import { format } from 'pretty-format';
import process from './shims/process.ts';

export const NODE_MODULES = {
  assert,
  'assert/strict': assert.strict,
  buffer,
  events,
  path,
  util: {
    ...util,
    isDeepStrictEqual(actual: unknown, expected: unknown): boolean {
      try {
        assert.deepStrictEqual(actual, expected);
        return true;
      } catch {
        return false;
      }
    },
  },
  'timers/promises': {
    setTimeout: (ms?: number, value?: unknown) => new Promise((resolve) => setTimeout(resolve, ms, value)),
    setImmediate: (value?: unknown) => new Promise((resolve) => setTimeout(resolve, 0, value)),
  },
};

/** As Node's console does, it fills in "%s" and its like, and shows a string bare. */
function formatLine(values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first === 'string' && rest.length > 0 && /%[sdj]/.test(first)) return util.format(first, ...rest);
  return values.map((value) => (typeof value === 'string' ? value : format(value, { min: true }))).join(' ');
}

/** Adds the globals of Node that solutions use, and sends what they print to `print`. */
export function installNodeGlobals(print: (text: string) => void): void {
  const log = (...values: unknown[]): void => print(`${formatLine(values)}\n`);
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log, dir: log, table: log, trace: log });
  const stream = { write: (text: unknown) => print(String(text)) };
  Object.assign(globalThis, {
    global: globalThis,
    process: { ...process, stdout: stream, stderr: stream },
    Buffer: buffer.Buffer,
    setImmediate: (callback: () => void, ...values: unknown[]) => setTimeout(callback, 0, ...values),
    clearImmediate: (timer: number) => clearTimeout(timer),
  });
}
