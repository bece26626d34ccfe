import { format } from 'pretty-format';
import { CompileError } from './compile.ts';
import { SOURCE_PREFIX } from './loader.ts';

const FRAME_LIMIT = 5;
const FRAME = new RegExp(`${SOURCE_PREFIX}(.+?):(\\d+):\\d+`, 'g');

/** A failed check, as opposed to an error that the code threw. */
export function isAssertion(error: unknown): boolean {
  return error instanceof Error && ('matcherResult' in error || error.name === 'AssertionError');
}

/** The error's message, with only the frames in the exercise's own files. Columns are left out: compiling moves them. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return `Thrown: ${format(error)}`;
  if (error instanceof CompileError || isAssertion(error)) return error.message.trim();
  const frames = Array.from(error.stack?.matchAll(FRAME) ?? [], ([, path = '', line]) => `${decodeURI(path)}:${line}`);
  const places = [...new Set(frames)].slice(0, FRAME_LIMIT).map((place) => `    at ${place}`);
  return [`${error.name}: ${error.message}`, ...places].join('\n');
}
