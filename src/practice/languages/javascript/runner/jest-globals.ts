import { expect } from 'expect';
import { expandTable } from './each.ts';
import { type HookName, type Registry, type Step, untilDone } from './suite.ts';

type Callback = (...values: unknown[]) => unknown;
type Declare = (name: unknown, callback: Callback, values: unknown[], timeout?: number) => void;

const nameOf = (name: unknown): string => (typeof name === 'function' ? name.name : String(name));

/** A function with a parameter to spare is given `done`. */
function stepOf(callback: Callback, values: unknown[] = []): Step {
  if (callback.length <= values.length) return () => callback(...values);
  return () => untilDone((done) => callback(...values, done));
}

/** Holds a test to its `expect.assertions()` or `expect.hasAssertions()`. */
async function countingAssertions(step: Step): Promise<void> {
  expect.extractExpectedAssertionsErrors();
  await step();
  const [miscount] = expect.extractExpectedAssertionsErrors();
  if (miscount) throw Object.assign(miscount.error, { name: 'AssertionError' });
}

async function expectingFailure(step: Step): Promise<void> {
  try {
    await step();
  } catch {
    return;
  }
  throw new Error('This test was meant to fail, but it passed.');
}

function withEach(declare: Declare): object {
  const plain = (name: unknown, callback: Callback, timeout?: number): void => declare(name, callback, [], timeout);
  const each =
    (table: unknown[], ...cells: unknown[]) =>
    (title: string, callback: Callback, timeout?: number) => {
      for (const row of expandTable(table, cells, title)) declare(row.title, callback, row.values, timeout);
    };
  return Object.assign(plain, { each });
}

/** Jest's functions. Every test runs: a leading "x" does not hold one back, and `.only` does not shut the others out. */
export function createJestGlobals(registry: Registry): Record<string, unknown> {
  const tests = (isOptional: boolean, wrap = countingAssertions): object =>
    withEach((name, callback, values, timeout) => {
      const run = (): unknown => wrap(stepOf(callback, values));
      registry.addTest({ name: nameOf(name), run, callback, timeout, isOptional });
    });
  const suites = (isOptional: boolean): object =>
    withEach((name, callback, values) => registry.addSuite(nameOf(name), () => callback(...values), isOptional));
  const hook = (name: HookName) => (callback: Callback) => registry.addHook(name, stepOf(callback));

  const test = tests(false);
  Object.assign(test, {
    only: test,
    concurrent: test,
    skip: tests(true),
    failing: tests(false, expectingFailure),
    todo: () => undefined,
  });
  const describe = suites(false);
  Object.assign(describe, { only: describe, skip: suites(true) });

  return {
    expect,
    test,
    it: test,
    xtest: test,
    xit: test,
    fit: test,
    describe,
    xdescribe: describe,
    fdescribe: describe,
    beforeAll: hook('beforeAll'),
    afterAll: hook('afterAll'),
    beforeEach: hook('beforeEach'),
    afterEach: hook('afterEach'),
  };
}
