import type { Specification } from '../authoring/scaffolds.ts';
import type { Folder } from '../track/folder.ts';
import type { Specs } from './specs.ts';
import { decideAll, loadTestList, withDecisions } from './sync/tests.ts';

/** What problem-specifications gives a new practice exercise, with every test case included. */
export function specificationOf(slug: string, specs: Specs, track: Folder): Specification | undefined {
  if (!specs.has(slug)) return undefined;
  const { title, ...metadata } = specs.metadata(slug) ?? {};
  const files = Object.fromEntries(Object.entries(specs.docs(slug)).map(([name, text]) => [`.docs/${name}`, text]));
  const tests = loadTestList(track, slug, specs.testCases(slug));
  if (tests.cases.length > 0) files['.meta/tests.toml'] = withDecisions(tests, decideAll(tests, true));
  return { title, metadata, files };
}
