import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { toFunctionBody, typeCheck } from './compiler.ts';
import { claimedErrors, findSamples, importFromSolution, withValueChecks } from './samples.ts';
import { exercises, filesIn, read, root } from './track.ts';

const require = createRequire(import.meta.url);
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

// The track's pages lie directly in docs/. The manual, in a folder below, is not part of the course.
const files = [
  ...['concepts', 'exercises', 'content'].flatMap(filesIn),
  ...filesIn('docs').filter((file) => file.split('/').length === 2),
];

const samples = files.flatMap((file) => {
  if (/\/snippet\.txt$/i.test(file)) return prepare(file, 1, read(file));
  const generated = files.includes(`${file}.tpl`);
  if (generated || !/\.md(\.tpl)?$/.test(file)) return [];
  return findSamples(read(file)).map(({ line, code }) => prepare(file, line, code));
});

/** Makes a sample a module of its own. In an exercise's pages, it may use what the solution exports. */
function prepare(file: string, line: number, code: string) {
  const solution = exercises.find(({ folder }) => file.startsWith(`${folder}/`))?.solution;
  const preamble = solution ? importFromSolution(code, read(solution), `./${solution}`) : 'export {};';
  const name = `${file}:${line}`;
  return { name, module: `${name.replace(/\W/g, '_')}.ts`, code: `${preamble} ${code}` };
}

/** Runs a sample. A relative import starts from the repository's root. */
async function run(code: string, claim: (actual: unknown, claimed: unknown) => void): Promise<void> {
  const load = (specifier: string): unknown => require(specifier.replace(/^\.\//, `${root}/`));
  await new AsyncFunction('require', 'exports', 'claim', toFunctionBody(withValueChecks(code)))(load, {}, claim);
}

describe('finding samples', () => {
  it('looks in lists, admonitions and quoted Markdown, and knows the line', () => {
    const markdown = [
      ...['- ```ts', '  one', '  ```'],
      ...['~~~~~exercism/note', '~~~~exercism/caution', '```typescript', 'two', '```', '~~~~', '~~~~~'],
      ...['````markdown', '```ts', 'three', '```', '````'],
      ...['```json', '{}', '```'],
    ].join('\n');
    expect(findSamples(markdown)).toEqual([
      { line: 2, code: 'one' },
      { line: 7, code: 'two' },
      { line: 13, code: 'three' },
    ]);
  });

  it.each(['concepts/', '/.docs/', '/.approaches/', '/.articles/', 'docs/ABOUT', 'content/'])(
    'finds some in %s',
    (place) => expect(samples.some(({ name }) => name.includes(place))).toBe(true),
  );
});

describe('a sample gives exactly the compiler errors that it shows', () => {
  const errorsIn = typeCheck(new Map(samples.map(({ module, code }) => [module, code])));

  it.each(samples.map((sample) => [sample.name, sample] as const))('%s', (_, { module, code }) => {
    expect(errorsIn(module)).toEqual(claimedErrors(code));
  });
});

describe('a sample gives the values that it shows', () => {
  const withValues = samples.filter(({ code }) => code.includes('// =>'));

  it.each(withValues.map(({ name, code }) => [name, code] as const))('%s', async (_, code) => {
    expect.assertions(code.split('// =>').length - 1);
    // A line that the compiler refuses is there to be read, not run.
    const refused = new Set(claimedErrors(code).map(({ line }) => line));
    const accepted = code.split('\n').filter((_, index) => !refused.has(index + 1));
    await run(accepted.join('\n'), (actual, claimed) => expect(actual).toStrictEqual(claimed));
  });
});
