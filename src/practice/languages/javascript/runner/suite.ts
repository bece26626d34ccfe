/** A test's or a hook's function, in whichever way its framework calls it. */
export type Step = () => unknown;

export interface Test {
  name: string;
  run: Step;
  /** The function that the author wrote. */
  callback: unknown;
  timeout?: number;
  isOptional: boolean;
}

export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Suite {
  name: string;
  children: (Suite | Test)[];
  hooks: Record<HookName, Step[]>;
  isOptional: boolean;
}

export const isSuite = (child: Suite | Test): child is Suite => 'children' in child;

function createSuite(name: string, isOptional: boolean): Suite {
  return { name, children: [], hooks: { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] }, isOptional };
}

/** Gathers what one test file declares, through Jest's functions or Node's. */
export class Registry {
  readonly root = createSuite('', false);
  /** Groups that are still being declared. */
  readonly pending: unknown[] = [];
  timeout = 5000;
  #current = this.root;

  addSuite(name: string, declare: () => unknown, isOptional: boolean): void {
    const parent = this.#current;
    const suite = createSuite(name, isOptional || parent.isOptional);
    parent.children.push(suite);
    this.#current = suite;
    try {
      this.pending.push(declare());
    } finally {
      this.#current = parent;
    }
  }

  addTest(test: Test): void {
    this.#current.children.push({ ...test, isOptional: test.isOptional || this.#current.isOptional });
  }

  addHook(name: HookName, step: Step): void {
    this.#current.hooks[name].push(step);
  }
}

/** Calls a function that says when it has finished by calling its last argument. */
export function untilDone(start: (done: (error?: unknown) => void) => unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a test may fail with any value
    const returned = start((error) => (error ? reject(error) : resolve()));
    Promise.resolve(returned).catch(reject);
  });
}
