import path from 'node:path';
import type { Page } from 'playwright-core';
import { type Files, scratch, uuid, write } from './fixture.ts';

export const ANSWER = 'heronsolution';

const JEST = `import { describe, expect, test, xtest } from '@jest/globals';
import { double, half } from './sums';

describe('double', () => {
  test('of two', () => {
    expect(double(2)).toBe(4);
  });

  xtest('of three', () => {
    expect(double(3)).toBe(6);
  });
});

describe('half', () => {
  test.skip('of eight', () => {
    expect(half(8)).toBe(4);
  });
});
`;

const UNITTEST = `import unittest
import pytest
from sums import double, half

class SumsTest(unittest.TestCase):
    @pytest.mark.task(taskno=1)
    def test_twice_two(self):
        self.assertEqual(double(2), 4)

    @unittest.skip("later")
    @pytest.mark.task(taskno=2)
    def test_half_of_eight(self):
        with self.subTest("eight"):
            self.assertEqual(half(8), 4)
`;

const MINITEST = `require 'minitest/autorun'
require_relative 'sums'

class SumsTest < Minitest::Test
  def test_twice_two
    assert_equal 4, Sums.double(2)
  end

  def test_half_of_eight
    skip
    assert_equal 4, Sums.half(8)
  end
end
`;

export const STUB = 'export const double = (n) => 0;\nexport const half = (n) => 0;\n';
export const SOLUTION = 'export const double = (n) => n * 2;\nexport const half = (n) => n / 2;\n';

interface Exercise {
  solution: Record<string, string>;
  test: Record<string, string>;
  editor?: Record<string, string>;
  /** More of its configuration. */
  meta?: object;
  others?: Files;
}

/** A track of practice exercises, each with two tasks and an example that holds ANSWER. */
export function makePracticeTrack(slug: string, exercises: Record<string, Exercise>, online_editor = {}) {
  const files: Files = {};
  for (const [name, { solution, test, editor = {}, meta, others }] of Object.entries(exercises)) {
    const listed = { solution: Object.keys(solution), test: Object.keys(test), editor: Object.keys(editor) };
    const own = {
      ...solution,
      ...test,
      ...editor,
      '.meta/config.json': { blurb: 'Do sums.', files: { ...listed, example: ['.meta/example.txt'] }, ...meta },
      '.meta/example.txt': ANSWER,
      '.docs/instructions.md': '# Instructions\n\n## 1. Double it\n\nTwice.\n\n## 2. Halve it\n\nHalf.\n',
      '.docs/hints.md': '# Hints\n\n## 1. Double it\n\n- Multiply.\n',
      ...others,
    };
    for (const [file, content] of Object.entries(own)) files[`exercises/practice/${name}/${file}`] = content;
  }
  const practice = Object.keys(exercises).map((name) => ({ slug: name, name, uuid: uuid(), difficulty: 1 }));
  const config = { slug, language: slug, online_editor, exercises: { practice } };
  return write(path.join(scratch(), slug), { ...files, 'config.json': config });
}

export const SUMS = {
  js: {
    solution: { 'sums.js': STUB },
    test: { 'sums.spec.js': JEST },
    meta: { custom: { 'flag.tests.task-per-describe': true } },
    others: { '.approaches/introduction.md': '# Introduction\n\nAdd it to itself.\n' },
  },
  py: {
    solution: { 'sums.py': 'def double(n):\n    pass\n\ndef half(n):\n    pass\n' },
    test: { 'sums_test.py': UNITTEST },
  },
  rb: { solution: { 'sums.rb': '# Write Sums here.\n' }, test: { 'sums_test.rb': MINITEST } },
};

const content = (page: Page) => page.locator('[data-editor]:visible [contenteditable]');

export async function typeCode(page: Page, code: string) {
  await content(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

export async function codeOn(page: Page) {
  await content(page).waitFor();
  return (await content(page).locator('.cm-line').allTextContents()).join('\n');
}

export async function resultsOn(page: Page) {
  const results = page.locator('[data-results][data-status]:not([data-status=running])');
  await results.waitFor({ timeout: 90_000 });
  return results.evaluate((element: HTMLElement) => ({
    status: element.dataset.status,
    summary: element.querySelector('[data-summary]').textContent,
    message: element.querySelector('.problem')?.textContent,
    tests: Array.from(element.querySelectorAll<HTMLElement>('[data-test]'), (test) =>
      [test.dataset.test, test.dataset.task, test.querySelector('bdi').textContent].filter(Boolean).join(' '),
    ),
    open: Array.from(element.querySelectorAll('[open] pre'), (block) => block.textContent),
  }));
}

export async function runCode(page: Page, code?: string) {
  if (code !== undefined) await typeCode(page, code);
  await page.click('[data-run]');
  return resultsOn(page);
}

export const doneOn = (page: Page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem('trackbook:progress') ?? '{"done":[]}').done);
