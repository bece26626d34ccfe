import { posix } from 'node:path';
import { decodeText } from './decode.ts';
import { present } from './loading.ts';
import type { Exercise } from './model.ts';
import type { Bytes, Reader } from './reader.ts';
import { codeSource } from './source.ts';

/** Maintainers' folders, and what running the tests in a checkout leaves behind. */
const PRIVATE_NAMES =
  /^(\.(meta|docs|approaches|articles|git|env(\..*)?|DS_Store|pytest_cache|gradle|build)|node_modules|__pycache__)$/i;

/** Older exercises keep a solution beside the stub without listing it. */
const SOLUTION_NAMES = /example|exemplar|(^|[/._-])proof[/._-]/i;

/** A longer starter file is still in the zip. */
const LONGEST_STARTER = 50_000;

export interface LearnerBytes {
  /** From the exercise's folder. */
  path: string;
  bytes: Bytes;
}

/** What a learner is given: stubs, tests and support files, by their paths in the exercise. Never a solution. */
export function readLearnerBytes(folder: string, files: Exercise['files'], reader: Reader): LearnerBytes[] {
  const listed = [...files.stubs, ...files.given];
  const solutions = new Set(files.solutions.map((file) => file.toLowerCase()));
  const found = reader.folder.walk(folder, (name) => PRIVATE_NAMES.test(name));
  // A listed file may lie anywhere in the exercise but its private folders, so the walk has met it.
  const wanted = found.filter(
    (file) => !solutions.has(file.toLowerCase()) && (listed.includes(file) || !SOLUTION_NAMES.test(file)),
  );
  const solutionBytes = files.solutions
    .map((file) => reader.folder.read(`${folder}/${file}`))
    .filter((data) => typeof data !== 'string');

  return present(wanted).flatMap((path) => {
    const bytes = path.includes('\\') ? undefined : reader.bytes(`${folder}/${path}`);
    const isCopyOfSolution =
      bytes && !listed.includes(path) && bytes.data.length > 0 && solutionBytes.some((data) => data.equals(bytes.data));
    return bytes && !isCopyOfSolution ? [{ path, bytes }] : [];
  });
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
  const learnerFiles = wanted.map(({ path, bytes }) => ({
    path,
    executable: bytes.executable,
    content: reader.referenceTo(bytes),
  }));
  return { learnerFiles, starters };
}
