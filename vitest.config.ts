import { defineConfig } from 'vitest/config';

/** These start other programs, such as the command line, a browser or npm, or need a process of their own. */
const SYSTEM = [
  'tests/{browser,cli,configlet,library,package}/**/*.test.ts',
  'tests/bundled/{exercises,site}.test.ts',
  'tests/markdown/{fallback,languages}.test.ts',
  'tests/search/index.test.ts',
];

const shared = {
  testTimeout: 120_000,
  hookTimeout: 300_000,
  // Many tests wait on another program, so there is one worker more than a small machine has cores.
  maxWorkers: 3,
  // Node loads the compiled code itself, which is quicker, and is how users run it.
  server: { deps: { external: [/\/lib\/.*\.js$/] } },
};

export default defineConfig({
  test: {
    globalSetup: 'tests/support/setup.ts',
    projects: [
      // Without isolation, each worker loads the parser and the grammars once, and not again for every file.
      { test: { ...shared, name: 'unit', include: ['tests/**/*.test.ts'], exclude: SYSTEM, isolate: false } },
      { test: { ...shared, name: 'system', include: SYSTEM, globalSetup: 'tests/support/install-browsers.ts' } },
    ],
  },
});
