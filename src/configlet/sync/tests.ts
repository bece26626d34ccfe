import { openText, startOf } from '../../authoring/editable.ts';
import type { Folder } from '../../track/folder.ts';
import { Reader } from '../../track/reader.ts';
import type { TestCase } from '../specs.ts';
import { printTestsToml, readTestsToml, requirePlainTables, type TestsToml } from './tests-toml.ts';

/** An exercise's tests.toml beside the canonical data. */
export interface TestList {
  path: string;
  toml: TestsToml;
  cases: TestCase[];
  /** The cases that the file does not name. */
  missing: TestCase[];
}

const OWN_HEADER = [
  '# The canonical test cases of this exercise, as "trackbook sync --tests" lists them.',
  '# Give a case "include = false" if the track does without it.',
].join('\n');

/** A new file starts as most of the track's others do, so that they all read alike. */
function usualHeader(folder: Folder): string {
  const reader = new Reader(folder, '', () => undefined);
  const found = folder.list('exercises/practice').flatMap((slug) => {
    const text = reader.text(`exercises/practice/${slug}/.meta/tests.toml`)?.text ?? '';
    return /^(#.*\n)+/.exec(text)?.[0].trimEnd() ?? [];
  });
  const [commonest] = [...Map.groupBy(found, (header) => header).values()].sort((a, b) => b.length - a.length);
  const [header = OWN_HEADER, second] = commonest ?? [];
  // What only one file says may be about that file alone.
  return second === undefined ? OWN_HEADER : header;
}

export function loadTestList(folder: Folder, slug: string, cases: TestCase[]): TestList {
  const path = `exercises/practice/${slug}/.meta/tests.toml`;
  const file = openText(folder, path);
  const toml = readTestsToml(file?.text.trim() ? file : startOf(folder, path, usualHeader(folder)).file);
  const missing = cases.filter(({ uuid }) => !toml.decisions.has(uuid));
  if (file && missing.length > 0) requirePlainTables(file, cases);
  return { path, toml, cases, missing };
}

/** One decision for every missing case: to include it, or not. */
export function decideAll({ missing }: TestList, isIncluded: boolean): Map<TestCase, boolean> {
  return new Map(missing.map((testCase) => [testCase, isIncluded]));
}

/** The file with each case of `chosen` included or excluded. A case that is included excludes the one it replaces. */
export function withDecisions({ toml, cases }: TestList, chosen: Map<TestCase, boolean>): string {
  const decisions = new Map(toml.decisions);
  for (const [{ uuid }, isIncluded] of chosen) decisions.set(uuid, isIncluded);
  for (const [{ reimplements }, isIncluded] of chosen) {
    if (isIncluded && reimplements !== undefined) decisions.set(reimplements, false);
  }
  return printTestsToml({ ...toml, decisions }, cases);
}
