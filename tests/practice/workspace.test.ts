import { describe, expect, it } from 'vitest';
import { python } from '../../src/practice/languages/python/language.ts';
import { ruby } from '../../src/practice/languages/ruby/language.ts';
import { findRuntime, installCommand } from '../../src/practice/runtimes.ts';
import { planWorkspace } from '../../src/practice/workspace.ts';
import { scratch, write } from '../support/fixture.ts';

/** The first file is the solution, and the second the test. */
function plan(files: Record<string, string>, changes = {}) {
  const paths = Object.keys(files);
  const listed = { solution: [paths[0]], test: [paths[1]], editor: [] };
  return planWorkspace({ listed, paths, textOf: (path) => files[path], testRunner: true, custom: {}, ...changes });
}

describe('which exercises can run', () => {
  it.each([
    ['a.js', "import {\n  a,\n} from 'lodash';", 'lodash'],
    ['a.js', "const { spawnSync } = require('child_process');", 'child_process'],
    ['a.ts', "import fs from 'node:fs'", 'node:fs'],
    ['a.ts', "export * from './gone.js'", './gone.js'],
    ['a.py', 'import os, numpy as np', 'numpy'],
    ['a.py', 'from threading import Thread', 'threading'],
    ['a.rb', "require 'socket'", 'socket'],
    ['a.rb', "require_relative 'gone'", './gone'],
  ])('not one whose %s has %j', (name, text, module) => {
    expect(plan({ [name]: '', [`test_${name}`]: text })).toEqual({
      reason: 'missing-import',
      file: `test_${name}`,
      module,
    });
  });

  it.each([
    ['a.js', "// import a from 'horse'\n/*\nimport b from 'cart'\n*/\nit(\"require('x')\")"],
    ['a.ts', "import type { A } from 'types';\nimport assert from 'node:assert/strict';\nimport a from './a.js'"],
    ['a.py', '"""\nimport duty\n"""\nfrom unittest.mock import patch\nfrom a import b'],
    ['a.rb', "# require 'rails'\nrequire 'minitest/autorun'\nrequire_relative 'a'"],
  ])('one whose %s has %j', (name, text) => {
    expect(plan({ [name]: '', [`test_${name}`]: text })).toMatchObject({ plan: { files: [`test_${name}`] } });
  });

  it('not one in another language, even if its tests are JavaScript', () => {
    expect([plan({ 'a.go': '', 'a_test.go': '' }), plan({ 'a.wat': '', 'a.spec.js': '' })]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('not one that says so, lacks a file, or is huge', () => {
    const files = { 'a.py': '', 'a_test.py': '' };
    expect([
      plan(files, { testRunner: false }),
      plan({ ...files, 'a_test.py': undefined }),
      plan({ ...files, 'a_test.py': '#'.repeat(2_000_001) }),
    ]).toEqual([{ reason: 'test-runner-off' }, { reason: 'missing-file', file: 'a_test.py' }, { reason: 'too-large' }]);
  });
});

it('brings what the tests import or name, and no tooling', () => {
  const { files } = plan({
    'a.rb': '',
    'a_test.rb': "require_relative 'lib/helper'",
    'lib/helper.rb': "File.read('data/song.txt')",
    'data/song.txt': 'la',
    'unused.rb': "require 'rails'",
    Gemfile: '',
  });
  expect(files.map(({ path, role }) => `${role} ${path}`)).toEqual([
    'solution a.rb',
    'test a_test.rb',
    'support lib/helper.rb',
    'support data/song.txt',
  ]);
});

it('shows type tests without running them, and says so', () => {
  const typeTest = '__typetests__/a.tst.ts';
  const files = { 'a.ts': '', 'a.test.ts': '', [typeTest]: "import { expect } from 'tstyche'" };
  const withTests = (...test: string[]) => plan(files, { listed: { solution: ['a.ts'], test, editor: [] } });
  expect(withTests(typeTest, 'a.test.ts')).toMatchObject({
    plan: { files: ['a.test.ts'] },
    notes: [{ message: 'typesUnchecked' }, { message: 'typeTestsNotRun', file: typeTest }],
  });
  expect(withTests(typeTest)).toEqual({ reason: 'no-tests' });
});

describe('the optional runtimes', () => {
  const installed = (version: string, names = python.packages[0].files) =>
    write(scratch(), {
      'pyodide/package.json': { version },
      ...Object.fromEntries(names.map((name) => [`pyodide/${name}`, 'x'])),
    });

  it('are named by their version', () => {
    expect(findRuntime(python, [installed('314.1.2')])[0].path).toBe('pyodide-314.1.2/pyodide.mjs');
  });

  it('count as absent when missing, incomplete or of another major version', () => {
    const folders = [scratch(), installed('314.1.2', ['pyodide.mjs']), installed('0.28.0')];
    expect(folders.map((folder) => findRuntime(python, [folder]))).toEqual([undefined, undefined, undefined]);
    expect(installCommand(ruby)).toBe('npm install --save-dev @ruby/wasm-wasi@2 @ruby/3.4-wasm-wasi@2');
  });
});
