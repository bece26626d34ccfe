import { expect } from 'expect';
import type { Job, Reporter } from '../../../sandbox/protocol.ts';
import { explain } from './explain.ts';
import { createJestGlobals } from './jest-globals.ts';
import { createJestObject, useRealTimers } from './jest-object.ts';
import { Loader } from './loader.ts';
import { installNodeGlobals, NODE_MODULES } from './node-modules.ts';
import { createNodeTest } from './node-test.ts';
import { runSuite } from './run-suite.ts';
import { Registry } from './suite.ts';

/** As in Jest, each test file loads its modules afresh. */
async function runFile(path: string, { files, plan }: Job, reporter: Reporter): Promise<void> {
  const registry = new Registry();
  const jestGlobals = createJestGlobals(registry);
  const loader: Loader = new Loader(files, {
    builtIns: {
      ...NODE_MODULES,
      '@jest/globals': jestGlobals,
      expect: { expect, default: expect, __esModule: true },
      'node:test': createNodeTest(registry),
    },
    jestFor: (importer) => createJestObject(importer, loader, registry),
  });
  Object.assign(globalThis, jestGlobals);
  await loader.loadTests(path);
  await Promise.all(registry.pending);
  const sourceOf = (callback: unknown): string => loader.sourceOf(callback, path);
  await runSuite(registry.root, [], { registry, plan, reporter, sourceOf });
  useRealTimers();
}

export async function runJob(job: Job, reporter: Reporter): Promise<void> {
  installNodeGlobals(reporter.print);
  try {
    for (const path of job.plan.files) await runFile(path, job, reporter);
  } catch (error) {
    reporter.error(explain(error));
  }
}
