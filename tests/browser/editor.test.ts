import axe from 'axe-core';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { EDITOR_POLICY, eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto, serve } from '../support/cli.ts';
import { read, write } from '../support/fixture.ts';
import {
  codeOn,
  doneOn,
  makePracticeTrack,
  resultsOn,
  runCode,
  SOLUTION,
  STUB,
  SUMS,
  typeCode,
} from '../support/practice.ts';

const open = useBrowser();
const KEY = 'trackbook:code:js/exercises/sums';
const fixture = (name: string) => read(import.meta.dirname, '../formats', name).trim();
let site: Awaited<ReturnType<typeof servePlainly>>;
const at = (path = 'exercises/sums/edit/') => `${site.url}tracks/js/${path}`;

beforeAll(async () => {
  const pair = {
    solution: { 'a.ts': 'export const a: number = 0;\n', 'lib/b.ts': '' },
    test: { 'pair.test.ts': "import { a } from './a.ts';\nit('is one', () => expect(a).toBe(1));\n" },
    editor: { 'given.ts': '// Given.\n' },
  };
  const track = makePracticeTrack('js', { sums: SUMS.js, pair }, { indent_style: 'space', indent_size: 3 });
  site = await servePlainly(await buildInto(track, '--base', '/learn/'), '/learn/', EDITOR_POLICY);
});
afterAll(() => site.close());

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const notices = (page: Page) => page.innerText('[data-notices]');
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function openWith(text: string, path?: string) {
  const page = await open(at('exercises/'));
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await page.goto(at(path));
  return page;
}

async function downloadOf(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

describe('the page', () => {
  it('is linked from the exercise, which loads none of it, and fetches the runner only when asked', async () => {
    const requests: string[] = [];
    const page = await open(at('exercises/sums/'), {}, async (fresh) =>
      fresh.on('request', (request) => requests.push(request.url())),
    );
    await page.waitForLoadState('networkidle');
    expect(requests.filter((url) => /editor|runner|sandbox|transfer/.test(url))).toEqual([]);
    await page.getByRole('link', { name: 'Solve it in the browser' }).first().click();
    await typeCode(page, SOLUTION);
    expect(await page.textContent('main')).toMatch(/Twice\.[^]*Multiply\./);
    expect(requests.filter((url) => /runner|sandbox/.test(url))).toEqual([]);
  });

  it('shows results in order by task, opens the first failure alone, and marks nothing', async () => {
    const page = await open(at());
    const results = await runCode(page, `export const double = (n) => (console.log('<b>', n), 4);`);
    expect(results).toMatchObject({
      status: 'fail',
      summary: '1 of 3 tests passed.',
      tests: ['pass 1 double > of two', 'fail 1 double > of three', 'error 2 half > of eight'],
      open: ['expect(double(3)).toBe(6);', expect.stringMatching(/Expected: 6\s+Received: 4/), '<b> 3\n'],
    });
    expect(await page.locator('[data-results] h3').allTextContents()).toEqual([
      'Task 1: Double it',
      'Task 2: Halve it',
    ]);
    expect([await page.locator('[data-results] :is(a, b)').count(), await doneOn(page)]).toEqual([0, []]);
  });

  it('can be solved by keyboard alone, and then marks the exercise and offers what follows', async () => {
    const page = await open(at());
    await typeCode(page, SOLUTION);
    await page.keyboard.press('Control+Enter');
    expect([(await resultsOn(page)).status, await codeOn(page), await doneOn(page)]).toEqual([
      'pass',
      SOLUTION,
      ['js/exercises/sums'],
    ]);
    expect(await page.locator('[data-results] a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
      at('exercises/pair/edit/'),
      at('exercises/sums/dig_deeper/'),
    ]);
    for (const key of ['Tab', 'Escape', 'Tab']) await page.keyboard.press(key);
    expect([await codeOn(page), await page.textContent(':focus')]).toEqual([`${SOLUTION}   `, 'Run tests']);
  });

  it('has an editor for each solution file, and lets the others only be read', async () => {
    const page = await open(at('exercises/pair/edit/'));
    await page.getByRole('tab', { name: 'a.ts' }).press('ArrowRight');
    await typeCode(page, '// b');
    expect(await page.locator('[data-editor] [contenteditable=true]').count()).toBe(2);
    await page.getByRole('tab', { name: 'lib/b.ts' }).press('End');
    const given = page.getByRole('textbox', { name: 'Code of given.ts, read-only' });
    for (const key of ['x', 'Delete', 'Enter', 'Tab']) await given.press(key);
    expect(await given.textContent()).toBe('// Given.');
    expect(await page.innerText('tb-editor')).toContain('are not checked');
    const { name, bytes } = await downloadOf(page, 'Download');
    expect([name, strFromU8(unzipSync(bytes)['lib/b.ts'])]).toEqual(['pair-solution.zip', '// b']);
  });

  it.each([
    ['light', 360],
    ['dark', 1280],
  ] as const)('is accessible and fits, in %s at %i px', async (colorScheme, width) => {
    const page = await open(at(), { colorScheme, viewport: { width, height: 740 } });
    await runCode(page, `${STUB}console.log('${'wide'.repeat(60)}'); // note`);
    await press(page, 'Share');
    await eventually(() => notices(page)).toContain('link');
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
});

it('works in a live preview, and keeps the code when the tests are edited', async () => {
  const track = makePracticeTrack('js', { sums: SUMS.js });
  const server = await serve('dev', track, '--base', 'learn');
  onTestFinished(() => void server.stop());
  const page = await open(`${server.url}tracks/js/exercises/sums/edit/`);
  expect((await runCode(page, SOLUTION)).status).toBe('pass');
  write(track, { 'exercises/practice/sums/sums.spec.js': "test('is new', () => expect(1).toBe(2));" });
  await eventually(() => page.getAttribute('[data-results]', 'data-status')).toBeNull();
  expect([await codeOn(page), (await runCode(page)).tests]).toEqual([SOLUTION, ['fail is new']]);
});

describe('saved code', () => {
  it('is saved as it is typed, can be downloaded, and comes back after a reset and a reload', async () => {
    const page = await open(at());
    await typeCode(page, '// mine');
    await page.reload();
    const { name, bytes } = await downloadOf(page, 'Download');
    expect([name, String(bytes)]).toEqual(['sums.js', '// mine']);
    await press(page, 'Reset');
    expect(await codeOn(page)).toBe(STUB);
    await press(page, 'Undo reset');
    expect(await codeOn(page)).toBe('// mine');
    await press(page, 'Reset');
    await page.reload();
    await typeCode(page, '// second try');
    for (const expected of ['// mine', '// second try']) {
      await press(page, 'Restore earlier code');
      expect(await codeOn(page)).toBe(expected);
    }
  });

  it('opens in version 1, and keeps a file that the exercise no longer has', async () => {
    const page = await openWith(fixture('saved-code-1.json').replace('{ "sums.js"', '{ "old.js": "// old", "sums.js"'));
    expect([await codeOn(page), await notices(page)]).toEqual(['// saved\n', expect.stringContaining('old.js')]);
    await typeCode(page, '// new');
    expect(JSON.parse(await stored(page)).files).toEqual({ 'old.js': '// old', 'sums.js': '// new' });
  });

  it('never writes over a later version, and sets aside what it cannot read', async () => {
    const newer = await openWith('{"version":2}');
    await typeCode(newer, '// mine');
    expect([await stored(newer), await notices(newer)]).toEqual([
      '{"version":2}',
      expect.stringContaining('newer version'),
    ]);
    const damaged = await openWith('{"vers');
    expect(await notices(damaged)).toContain('could not be read');
    await typeCode(damaged, '// mine');
    await damaged.goto(at('exercises/'));
    expect(JSON.parse(String((await downloadOf(damaged, 'Export progress')).bytes)).unreadable).toEqual(['{"vers']);
  });

  it.each([
    ['blocked', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })`],
    ['full', `Storage.prototype.setItem = () => { throw new Error('full'); }`],
  ])('says that storage is %s, and still runs', async (_, script) => {
    const page = await open(at(), {}, (fresh) => fresh.addInitScript(script));
    expect(await runCode(page, SOLUTION)).toMatchObject({
      status: 'pass',
      summary: expect.stringContaining('was not saved'),
    });
    expect(await notices(page)).toContain('your code is not saved');
  });

  it('follows another tab, and says so', async () => {
    const first = await open(at());
    const second = await first.context().newPage();
    await second.goto(at());
    await typeCode(second, '// second');
    await eventually(() => codeOn(first)).toBe('// second');
    expect(await notices(first)).toContain('another tab');
  });

  it.each([
    ['Load the newer code', '// saved\n', '// mine'],
    ['Keep this tab’s code', '// mine', '// saved\n'],
  ])('asks before it writes over code that it has not seen: %s', async (choice, chosen, other) => {
    const page = await open(at());
    await codeOn(page);
    // A tab's own write raises no event, as another's raises none in a frozen tab.
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, fixture('saved-code-1.json')]);
    await typeCode(page, '// mine');
    expect(await stored(page)).toBe(fixture('saved-code-1.json'));
    await press(page, choice);
    expect([await codeOn(page), await notices(page)]).toEqual([chosen, '']);
    await press(page, 'Restore earlier code');
    expect(await codeOn(page)).toBe(other);
  });
});

describe('export and import', () => {
  async function upload(page: Page, text: string) {
    await page.goto(at('exercises/'));
    await page.setInputFiles('input[type=file]', { name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(text) });
    return page.innerText('#tb-status:not(:empty)');
  }

  it('carry code to another browser', async () => {
    const { bytes } = await downloadOf(await openWith(fixture('saved-code-1.json'), 'exercises/'), 'Export progress');
    const page = await open(at());
    await upload(page, String(bytes));
    expect(JSON.parse(await stored(page))).toEqual(JSON.parse(fixture('saved-code-1.json')));
  });

  it('open an export that has no code, and leave the code here alone', async () => {
    const page = await openWith(fixture('saved-code-1.json'));
    await upload(page, fixture('progress-export-1.json'));
    expect([await doneOn(page), await stored(page)]).toEqual([
      ['js/exercises/pair', 'sailor/concepts/knots'],
      fixture('saved-code-1.json'),
    ]);
  });

  it('keep the later of two solutions in front, and the other within reach', async () => {
    const page = await openWith(fixture('saved-code-1.json'));
    expect(await upload(page, fixture('progress-export-1-with-code.json'))).toContain('Restore earlier code');
    await page.goto(at());
    expect([await codeOn(page), await doneOn(page)]).toEqual(['// saved\n', ['js/exercises/pair']]);
    await press(page, 'Restore earlier code');
    expect(await codeOn(page)).toBe('// imported\n');
  });

  it('say what they could not take', async () => {
    const page = await open(at());
    const text = JSON.stringify({ version: 1, done: [], code: { 'js/exercises/sums': { version: 2 } } });
    expect([await upload(page, text), await stored(page)]).toEqual([expect.stringContaining('could not be'), null]);
  });
});

describe('a shared link', () => {
  async function linkTo(code: string, path?: string) {
    const page = await open(at(path));
    await typeCode(page, code);
    await page.click('[data-share]');
    await eventually(() => page.inputValue('[data-share-link]')).toContain('#');
    return page.inputValue('[data-share-link]');
  }

  it('shows coloured code that cannot be changed, runs only when asked, and marks nothing', async () => {
    const page = await openWith(fixture('saved-code-1.json'));
    await page.goto(await linkTo(SOLUTION));
    await eventually(() => codeOn(page)).toBe(SOLUTION);
    await page.locator('[data-editor] [contenteditable=false]').press('x');
    const colourOf = (selector: string) => page.$eval(selector, (element) => getComputedStyle(element).color);
    expect(await colourOf('[data-editor] .k')).not.toBe(await colourOf('[data-editor] .cm-line'));
    expect([await page.locator('iframe').count(), await page.getAttribute('[data-results]', 'data-status')]).toEqual([
      0,
      null,
    ]);
    expect([(await runCode(page)).status, await doneOn(page)]).toEqual(['pass', []]);
    await press(page, 'Back to my code');
    expect([await codeOn(page), await stored(page), page.url()]).toEqual([
      '// saved\n',
      fixture('saved-code-1.json'),
      at(),
    ]);
  });

  it("replaces the reader's code only after asking, and keeps it", async () => {
    const page = await openWith(fixture('saved-code-1.json'), `exercises/sums/edit/${fixture('share-link-1.txt')}`);
    await press(page, 'Edit a copy');
    await press(page, 'Cancel');
    expect(await stored(page)).toBe(fixture('saved-code-1.json'));
    await press(page, 'Edit a copy');
    await press(page, 'Replace my code');
    await page.reload();
    expect(await codeOn(page)).toContain('naïve ✓');
    await press(page, 'Restore earlier code');
    expect(await codeOn(page)).toBe('// saved\n');
  });

  it('is explained when it cannot be opened', async () => {
    const page = await openWith(fixture('saved-code-1.json'));
    const otherFiles = new URL(await linkTo('// a', 'exercises/pair/edit/')).hash;
    for (const [fragment, message] of [
      [fixture('share-link-1.txt').slice(0, -9), 'damaged'],
      [`#code=1.${'A'.repeat(40_000)}`, 'too large'],
      [otherFiles, 'files that this exercise does not have'],
    ]) {
      await page.goto(at() + fragment);
      await eventually(() => notices(page)).toContain(message);
      expect(await codeOn(page)).toBe('// saved\n');
    }
  });
});
