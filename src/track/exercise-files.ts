import { posix } from 'node:path';
import { LIMITS } from '../support/limits.ts';
import { decodeText } from './decode.ts';
import type { LearnerBytes } from './download-files.ts';
import type { Exercise } from './model.ts';
import type { Reader } from './reader.ts';
import { codeSource } from './source.ts';

/** A longer starter file is still in the zip. */
const LONGEST_STARTER = 50_000;

/** Exercism's own download gives the configuration under this name, and some tracks' test scripts read it. */
function configurationOf(folder: string, reader: Reader): LearnerBytes[] {
  // Its faults were reported when it was read as JSON.
  const entry = reader.folder.find(`${folder}/.meta/config.json`);
  if (entry.kind !== 'file' || entry.size > LIMITS.textBytes) return [];
  const data = reader.folder.read(entry.path);
  if (typeof data === 'string') return [];
  return [{ path: '.exercism/config.json', bytes: { path: entry.path, data, executable: false } }];
}

export function describeLearnerFiles(
  wanted: LearnerBytes[],
  folder: string,
  files: Exercise['files'],
  reader: Reader,
): Pick<Exercise, 'learnerFiles' | 'starters'> {
  const starters = wanted.flatMap(({ path, bytes }) => {
    if (!files.stubs.includes(path) || bytes.data.length > LONGEST_STARTER) return [];
    const { text } = decodeText(bytes.data);
    if (!text.trim() || text.includes('\0')) return [];
    return codeSource(reader.startOf(`${folder}/${path}`, text).file, posix.extname(path).slice(1));
  });
  const learnerFiles = [...wanted, ...configurationOf(folder, reader)].map(({ path, bytes }) => ({
    path,
    executable: bytes.executable,
    content: reader.referenceTo(bytes),
  }));
  return { learnerFiles, starters };
}
