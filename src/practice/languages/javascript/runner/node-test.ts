import assert from 'assert';
import { createMockTracker } from './node-mock.ts';
import { type HookName, type Registry, untilDone } from './suite.ts';

type Callback = (context: object, done?: (error?: unknown) => void) => unknown;

interface Declaration {
  name: string;
  options: { skip?: unknown; todo?: unknown; timeout?: number };
  callback?: Callback;
}

/** Each of a name, options and a function may be left out. */
function readArguments(values: unknown[]): Declaration {
  const callback = values.find((value): value is Callback => typeof value === 'function');
  const name = values.find((value) => typeof value === 'string') ?? callback?.name ?? '';
  const options = values.find((value) => typeof value === 'object') ?? {};
  return { name, options, callback };
}

/** Runs a function with Node's test context. A subtest's failure is its parent's. */
async function runWithContext(name: string, callback?: Callback): Promise<void> {
  const mock = createMockTracker();
  const hooks: Record<'after' | 'beforeEach' | 'afterEach', Callback[]> = { after: [], beforeEach: [], afterEach: [] };
  const runHooks = async (list: Callback[]): Promise<void> => {
    for (const hook of list) await hook(context);
  };
  let subtests = Promise.resolve();
  const context = {
    name,
    assert,
    mock,
    diagnostic: () => undefined,
    skip: () => undefined,
    todo: () => undefined,
    plan: () => undefined,
    before: (hook: Callback) => hook(context),
    after: (hook: Callback) => hooks.after.push(hook),
    beforeEach: (hook: Callback) => hooks.beforeEach.push(hook),
    afterEach: (hook: Callback) => hooks.afterEach.push(hook),
    test(...values: unknown[]): Promise<void> {
      const subtest = readArguments(values);
      subtests = subtests.then(async () => {
        await runHooks(hooks.beforeEach);
        await runWithContext(subtest.name, subtest.callback);
        await runHooks(hooks.afterEach);
      });
      return subtests;
    },
  };
  try {
    if (callback && callback.length > 1) await untilDone((done) => callback(context, done));
    else await callback?.(context);
    await subtests;
  } finally {
    mock.restoreAll();
    await runHooks(hooks.after);
  }
}

/** The module node:test. As with Jest, skipped tests run, and `.only` shuts no other out. */
export function createNodeTest(registry: Registry): object {
  const addTest = ({ name, options, callback }: Declaration, isSkipped: boolean): void => {
    if (options.todo || !callback) return;
    const run = (): unknown => runWithContext(name, callback);
    registry.addTest({ name, run, callback, timeout: options.timeout, isOptional: isSkipped });
  };
  const addSuite = ({ name, options, callback }: Declaration, isSkipped: boolean): void => {
    if (!options.todo) registry.addSuite(name, () => callback?.({ name }), isSkipped);
  };
  const withVariants = (add: typeof addTest): object => {
    const plain = (...values: unknown[]): void => {
      const declaration = readArguments(values);
      add(declaration, Boolean(declaration.options.skip));
    };
    const skip = (...values: unknown[]): void => add(readArguments(values), true);
    return Object.assign(plain, { skip, only: plain, todo: () => undefined });
  };
  const hook = (name: HookName) => (callback: Callback) => registry.addHook(name, () => runWithContext(name, callback));

  const test = withVariants(addTest);
  const describe = withVariants(addSuite);
  return Object.assign(test, {
    test,
    it: test,
    describe,
    suite: describe,
    before: hook('beforeAll'),
    after: hook('afterAll'),
    beforeEach: hook('beforeEach'),
    afterEach: hook('afterEach'),
    mock: createMockTracker(),
  });
}
