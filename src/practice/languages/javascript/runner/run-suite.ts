import type { Reporter } from '../../../sandbox/protocol.ts';
import type { TestPlan } from '../../../setup.ts';
import { explain, isAssertion } from './explain.ts';
import { isSuite, type Registry, type Step, type Suite, type Test } from './suite.ts';

// Taken now, since a test may fake the timers.
const { setTimeout, clearTimeout } = globalThis;

const NUMBERED = /^(\d+)\.\s/;

interface Run {
  registry: Registry;
  plan: TestPlan;
  reporter: Reporter;
  sourceOf: (callback: unknown) => string;
}

/** An error that nothing catches, as in a timer, fails the step that is running. */
async function attempt(step: Step, timeout: number): Promise<void> {
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const interruption = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`The test did not finish within ${timeout} ms.`)), timeout);
    const onError = (event: ErrorEvent): void => {
      event.preventDefault();
      reject(event.error instanceof Error ? event.error : new Error(event.message));
    };
    addEventListener('error', onError, { signal: listening.signal });
  });
  try {
    await Promise.race([step(), interruption]);
  } finally {
    clearTimeout(timer);
    listening.abort();
  }
}

function taskOf(ancestors: Suite[], { registry, plan }: Run): number | undefined {
  const numbered = ancestors.map(({ name }) => NUMBERED.exec(name)?.[1]).find((number) => number !== undefined);
  if (numbered) return Number(numbered);
  if (!plan.taskPerGroup) return undefined;
  const index = registry.root.children.filter(isSuite).findIndex((group) => ancestors.includes(group));
  return index < 0 ? undefined : index + 1;
}

async function runTest(test: Test, ancestors: Suite[], run: Run): Promise<void> {
  const { registry, plan, reporter, sourceOf } = run;
  if (test.isOptional && plan.hasOptionalTests) return reporter.omit();
  // A numbered group's name is the task's title, which the results show already.
  const groups = ancestors.map(({ name }) => name).filter((name) => name !== '' && !NUMBERED.test(name));
  reporter.begin([...groups, test.name].join(' > '), sourceOf(test.callback), taskOf(ancestors, run));

  const errors: unknown[] = [];
  const note = (error: unknown): number => errors.push(error);
  for (const hook of ancestors.flatMap(({ hooks }) => hooks.beforeEach))
    await attempt(hook, registry.timeout).catch(note);
  if (errors.length === 0) await attempt(test.run, test.timeout ?? registry.timeout).catch(note);
  for (const hook of ancestors.toReversed().flatMap(({ hooks }) => hooks.afterEach))
    await attempt(hook, registry.timeout).catch(note);

  if (errors.length === 0) reporter.end('pass', '');
  else reporter.end(isAssertion(errors[0]) ? 'fail' : 'error', explain(errors[0]));
}

export async function runSuite(suite: Suite, parents: Suite[], run: Run): Promise<void> {
  const ancestors = [...parents, suite];
  for (const hook of suite.hooks.beforeAll) await attempt(hook, run.registry.timeout);
  for (const child of suite.children) {
    if (isSuite(child)) await runSuite(child, ancestors, run);
    else await runTest(child, ancestors, run);
  }
  for (const hook of suite.hooks.afterAll) await attempt(hook, run.registry.timeout);
}
