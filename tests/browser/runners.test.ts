import { once } from 'node:events';
import { cpSync, globSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { PYTHON_MODULES } from '../../src/practice/languages/python/language.ts';
import { RUBY_LIBRARIES } from '../../src/practice/languages/ruby/language.ts';
import { SANDBOX_SOURCES } from '../../src/practice/sandbox/page.ts';
import { EDITOR_POLICY, eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { launchChromium } from '../support/chromium.ts';
import { buildInto, ROOT } from '../support/cli.ts';
import { launchFirefox } from '../support/firefox.ts';
import { read, scratch } from '../support/fixture.ts';
import { doneOn, makePracticeTrack, resultsOn, runCode, SOLUTION, SUMS, typeCode } from '../support/practice.ts';

const open = useBrowser();
let out: string;
let site: Awaited<ReturnType<typeof servePlainly>>;
const editorOf = (track: string, exercise = 'sums') => `tracks/${track}/exercises/${exercise}/edit/`;
const openEditor = (track: string, exercise?: string) => open(site.url + editorOf(track, exercise));

const JEST_FEATURES = `import { describe, it, xit, expect, jest, beforeEach } from '@jest/globals'
import { Colour, Counter, later, shout } from './features.js'
import { notify } from './notifier'
import type { Shape } from './features.ts'
jest.mock('./notifier', () => ({ notify: jest.fn() }))

let counter: Counter
beforeEach(() => { counter = new Counter(1) })
it('has enums and parameter properties', () => expect([Colour.Red, counter.next]).toEqual([0, 2]))
xit('mocks', () => { shout(); expect(notify).toHaveBeenCalledWith('hey') })
it.each([[1, 2]])('has tables: %i, %i', (a, b) => expect(a + 1).toBe(b))
it('fakes time', async () => {
  jest.useFakeTimers()
  const done = later()
  jest.advanceTimersByTime(60_000)
  jest.useRealTimers()
  await expect(done).resolves.toBe('late')
})
it('waits for done', (done) => { setTimeout(() => done(new Error('too late')), 1) })
it('counts assertions', () => { expect.assertions(1) })
it('sees a throw in a timer', () => new Promise(() => setTimeout(() => { throw new Error('stray') })))
describe.skip('extra', () => it('is left out', () => expect(1).toBe(2)))
`;
const FEATURES = `import { notify } from './notifier'
export enum Colour { Red }
export interface Shape { sides: number }
export class Counter {
  next = this.start + 1
  constructor(private readonly start: number) {}
}
export const later = () => new Promise<string>((resolve) => setTimeout(resolve, 60_000, 'late'))
export const shout = (): void => notify('hey')
`;
const NODE_TEST = `import assert from 'node:assert/strict';
import test, { mock } from 'node:test';
test('skipped', { skip: true }, () => assert.deepEqual([1], ['1']));
test('subtests', async (t) => { await t.test('inner', () => assert.ok(false)); });
test('mocks', () => { const spy = mock.fn(); spy(1); assert.deepEqual(spy.mock.calls[0].arguments, [1]); });
`;

beforeAll(async () => {
  const bundled = scratch();
  for (const name of ['config.json', 'concepts', 'exercises'])
    cpSync(path.join(ROOT, name), path.join(bundled, name), { recursive: true });
  const features = {
    solution: { 'features.ts': FEATURES },
    test: { 'features.test.ts': JEST_FEATURES },
    meta: { custom: { 'flag.tests.includes-optional': true } },
    others: { 'notifier.ts': 'export function notify(_: string): void { throw new Error("real") }' },
  };
  const node = { solution: { 'node.js': '' }, test: { 'node.test.js': NODE_TEST } };
  out = await buildInto(
    bundled,
    makePracticeTrack('js', { sums: SUMS.js, features, node }),
    makePracticeTrack('py', { sums: SUMS.py }),
    makePracticeTrack('rb', { sums: SUMS.rb }),
  );
  site = await servePlainly(out, '/', EDITOR_POLICY);
});
afterAll(() => site.close());

it('passes every example of the bundled course', async () => {
  const page = await open(site.url);
  const examples = globSync('exercises/*/*/.meta/exampl*.ts', { cwd: ROOT });
  examples.push(...globSync('exercises/*/*/.meta/exemplar.ts', { cwd: ROOT }));
  expect(examples.length).toBeGreaterThan(15);
  for (const example of examples) {
    const [, kind, slug] = example.split(path.sep);
    await page.goto(site.url + editorOf('typescript', slug));
    const solved = await runCode(page, read(ROOT, example));
    const hasTasks = solved.tests.every((test) => /^pass \d /.test(test));
    expect([slug, solved.status, hasTasks]).toEqual([slug, 'pass', kind === 'concept']);
  }
});

describe('JavaScript and TypeScript', () => {
  it("has Jest's API, and says how many optional tests it left out", async () => {
    const page = await openEditor('js', 'features');
    expect((await runCode(page)).tests).toEqual([
      'pass has enums and parameter properties',
      'pass mocks',
      'pass has tables: 1, 2',
      'pass fakes time',
      'error waits for done',
      'fail counts assertions',
      'error sees a throw in a timer',
    ]);
    expect(await page.innerText('[data-results]')).toContain('Optional tests left out: 1.');
  });

  it('has node:test', async () => {
    const { tests } = await runCode(await openEditor('js', 'node'));
    expect(tests).toEqual(['fail skipped', 'fail subtests', 'pass mocks']);
  });

  it("gives the learner's file and line for a syntax error, and for a throw", async () => {
    const page = await openEditor('js');
    expect(await runCode(page, '\n\nexport const double = (n) => n *;')).toMatchObject({
      status: 'error',
      message: expect.stringMatching(/^sums\.js:3:33\nSyntaxError/),
    });
    for (const line of ['const pattern = /(/;', 'await 1;', 'import.meta.url;'])
      expect((await runCode(page, `async function a() { await 1 }\n${line}`)).message).toMatch(/^sums\.js:2:/);
    expect((await runCode(page, 'export function double() {\n  null.x;\n}')).open[1]).toMatch(/\n +at sums\.js:2\n/);
  });
});

describe.each([
  {
    track: 'py',
    tests: ['1 twice two', '2 half of eight'],
    code: 'assertEqual(half(8), 4)',
    wrong: 'def double(n): return n * 2\ndef half(n): print("got", n); return 0',
    right: 'def double(n): return n * 2\ndef half(n): return n // 2',
    imports: `for name in ${JSON.stringify(PYTHON_MODULES)}: __import__(name)`,
    broken: ['x = 1\ndef double(n)\n', /File "sums\.py", line 2[^]*SyntaxError/],
  },
  {
    track: 'rb',
    tests: ['twice two', 'half of eight'],
    code: 'assert_equal 4, Sums.half(8)',
    wrong: 'module Sums\n def self.double(n) = n * 2\n def self.half(n) = puts("got #{n}")\nend',
    right: 'module Sums\n def self.double(n) = n * 2\n at_exit { def self.half(n) = n / 2 }\nend',
    imports: `${JSON.stringify(RUBY_LIBRARIES)}.each { require it }`,
    broken: ['x = 1\ny = )\n', /^sums\.rb:2: syntax error/],
  },
] as const)('the runtime for $track', ({ track, tests, code, wrong, right, imports, broken }) => {
  it('runs skipped tests in order, places a syntax error, and has each module that it claims', async () => {
    const page = await openEditor(track);
    await page.evaluate(() => {
      const bar = document.querySelector('progress');
      new MutationObserver(() => bar.value > 0 && bar.value < 1 && (bar.dataset.moved = '')).observe(bar, {
        attributeFilter: ['value'],
      });
    });
    expect(await runCode(page, wrong)).toMatchObject({
      status: 'fail',
      tests: [`pass ${tests[0]}`, `fail ${tests[1]}`],
      open: [expect.stringContaining(code), expect.stringContaining('4'), 'got 8\n'],
    });
    expect(await page.locator('progress[data-moved]').count()).toBe(1);
    expect(await runCode(page, broken[0])).toMatchObject({
      status: 'error',
      message: expect.stringMatching(broken[1]),
    });
    expect(await doneOn(page)).toEqual([]);
    expect(await runCode(page, `${imports}\n${right}`)).toMatchObject({ status: 'pass', message: undefined });
  });
});

it('publishes no file over 25 MiB', () => {
  const sizes = globSync('**/*', { cwd: out }).map((file) => statSync(path.join(out, file)).size);
  expect(Math.max(...sizes)).toBeGreaterThan(5 * 2 ** 20);
  expect(Math.max(...sizes)).toBeLessThan(25 * 2 ** 20);
});

describe('the limits', () => {
  const ENDLESS = 'export function double() { for (;;) console.log("again"); }';

  it('end an endless loop on Stop or after 20 s, cut its output, and leave the page usable', async () => {
    const page = await open(site.url + editorOf('js'), {}, (fresh) => fresh.clock.install());
    const begin = async () => {
      await page.click('[data-run]');
      await eventually(() => page.textContent('[data-summary]')).toBe('Running the tests…');
    };
    await typeCode(page, ENDLESS);
    await begin();
    await page.getByRole('button', { name: 'Stop' }).click();
    expect(await resultsOn(page)).toMatchObject({ status: 'error', message: 'You stopped the tests.' });

    await begin();
    await page.waitForTimeout(1500);
    await page.clock.fastForward(20_000);
    const { message, open: blocks } = await resultsOn(page);
    expect(message).toContain('stopped after 20 seconds');
    expect(blocks.at(-1)).toBe(`${'again\n'.repeat(84).slice(0, 500)}\n\nThe output was cut after 500 characters.`);
    expect(await page.locator('iframe').count()).toBe(0);
    expect((await runCode(page, SOLUTION)).status).toBe('pass');
  });

  it('say when the runner cannot be downloaded, and try again next time', async () => {
    const page = await openEditor('js');
    await page.route(/runner-/, (route) => route.abort(), { times: 1 });
    expect((await runCode(page, SOLUTION)).message).toContain('could not be downloaded');
    expect((await runCode(page)).status).toBe('pass');
  });
});

describe('the sandbox', () => {
  /** Code that tries each way out towards a server of this test's own, and prints those that worked. */
  async function prepareProbe() {
    const requests: string[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end();
    }).on('upgrade', (request, socket) => (requests.push(request.url), socket.destroy()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    // With no policy of the host's, the sandbox stands on its own.
    const bare = await servePlainly(out, '/', '');
    onTestFinished(() => (server.close().closeAllConnections(), bare.close()));
    const target = `http://127.0.0.1:${server.address().port}`;
    const code = `
      const opened = (source) => new Promise((yes, no) => Object.assign(source, { onopen: yes, onsuccess: yes, onmessage: yes, onerror: no }));
      const ways = {
        timer: () => new Promise((yes) => setTimeout(yes)),
        fetch: () => fetch('${target}/fetch', { mode: 'no-cors' }),
        request: () => { const request = new XMLHttpRequest(); request.open('GET', '${target}/request', false); request.send(); },
        socket: () => opened(new WebSocket('${target.replace('http', 'ws')}/socket')),
        events: () => opened(new EventSource('${target}/events')),
        import: () => eval('imp' + 'ort("${target}/import")'),
        worker: () => opened(new Worker('data:text/javascript,fetch("${target}/worker").then(() => postMessage(1), reportError)')),
        localStorage: () => localStorage.length,
        indexedDB: () => opened(indexedDB.open('a')),
        caches: () => caches.keys(),
        page: () => parent.document.title,
      };
      beforeAll(async () => {
        const worked = [];
        for (const [name, way] of Object.entries(ways)) await (async () => way())().then(() => worked.push(name), (event) => event?.preventDefault?.());
        console.log('worked:', worked.join(), 'from', origin);
      });
      ${SOLUTION}`;
    return { url: bare.url + editorOf('js'), control: `${target}/control`, code, requests };
  }

  it('has no network, no storage and no page in Chromium', async () => {
    const { url, control, code, requests } = await prepareProbe();
    // A browser of its own, since the shared one takes a refusal for a fault.
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    expect((await runCode(page, code)).status).toBe('pass');
    expect(await page.innerText('[data-results]')).toContain('worked: timer from null');
    await page.evaluate((address) => fetch(address), control);
    expect(requests).toEqual(['/control']);
  });

  it("has none in Firefox either, where an exercise passes under the manual's policy too", async () => {
    const { url, control, code, requests } = await prepareProbe();
    const browser = await launchFirefox();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    async function solve(address: string, text: string) {
      await page.goto(address);
      await page.evaluate((solution) => {
        const saved = { version: 1, savedAt: 1, files: { 'sums.js': solution }, earlier: [] };
        localStorage.setItem('trackbook:code:js/exercises/sums', JSON.stringify(saved));
      }, text);
      await page.reload();
      await page.click('[data-run]');
      const results = await page.waitForSelector('[data-results][data-status]:not([data-status=running])');
      return results.evaluate((element) => element.textContent);
    }
    expect(await solve(url, code)).toContain('worked: timer from null');
    await page.evaluate((address) => fetch(address).then(() => undefined), control);
    expect(requests).toEqual(['/control']);
    expect(await solve(site.url + editorOf('js'), SOLUTION)).toContain('All tests passed.');
  });

  it('says what it needs under the policy for reading, where the editor still works', async () => {
    const strict = await servePlainly(out);
    const browser = await launchChromium();
    onTestFinished(() => (strict.close(), browser.close()));
    const page = await browser.newPage();
    const refusals: string[] = [];
    page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && refusals.push(message.text()));
    await page.goto(strict.url + editorOf('js'));
    await typeCode(page, SOLUTION);
    expect([refusals, await page.$eval('.cm-scroller', (element) => getComputedStyle(element).display)]).toEqual([
      [],
      'flex',
    ]);
    expect(await runCode(page)).toMatchObject({ status: 'error', message: expect.stringContaining(SANDBOX_SOURCES) });
  });

  it('runs with a policy of its own, while the pages keep the one for reading', async () => {
    const policy = /add_header Content-Security-Policy "(.+)"/.exec(read(ROOT, 'docs/manual/deploying.md'))[1];
    const strict = await servePlainly(out);
    onTestFinished(() => strict.close());
    const page = await open(strict.url + editorOf('js'), {}, (fresh) =>
      fresh.route('**/_trackbook/sandbox.html', (route) =>
        route.fulfill({
          path: path.join(out, '_trackbook/sandbox.html'),
          headers: { 'content-security-policy': policy },
        }),
      ),
    );
    expect((await runCode(page, SOLUTION)).status).toBe('pass');
  });
});
