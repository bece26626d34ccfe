import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { makeTrack, read } from '../support/fixture.ts';

const open = useBrowser();
const KEY = 'trackbook:progress';
let site: Awaited<ReturnType<typeof servePlainly>>;
const at = (path: string) => `${site.url}tracks/sailor/${path}`;

beforeAll(async () => void (site = await servePlainly(await buildInto(makeTrack()))));
afterAll(() => site.close());

const mark = (page: Page) => page.getByRole('button', { name: 'Mark as done' }).click();
const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }));
const doneOnMap = (page: Page) =>
  page.locator('[data-concept][data-done]').evaluateAll((links) => links.map(({ dataset }) => dataset.concept));

async function openWith(text: string, path: string) {
  const page = await open(at(path));
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await page.reload();
  return page;
}

it('opens progress in format 1, as learners have it stored', async () => {
  const page = await openWith(
    '{"version":1,"done":["sailor/concepts/knots","sailor/exercises/mooring","other/concepts/x"]}',
    'concepts/',
  );
  expect([await doneOnMap(page), await page.innerText('tb-continue')]).toEqual([
    ['knots'],
    expect.stringMatching(/Continue here: Sails\s+2 of 10 done/),
  ]);
  await page.goto(at('exercises/'));
  expect(await page.locator('main [data-done]').allTextContents()).toEqual(['Mooring']);
});

it('keeps what two tabs mark, shows each to the other, and can be undone', async () => {
  const first = await open(at('concepts/knots/'));
  const second = await first.context().newPage();
  await second.goto(at('concepts/sails/'));
  await mark(first);
  await second.waitForSelector('#tb-menu [data-done]');
  await mark(second);
  await eventually(() => first.locator('#tb-menu [data-done]').allTextContents()).toEqual(['Knots', 'Sails']);
  await mark(first);
  expect(await stored(first)).toEqual({ [KEY]: '{"version":1,"done":["sailor/concepts/sails"]}' });
});

it('exports, imports by adding, and refuses another kind of file', async () => {
  const from = await openWith('{"version":1,"done":["sailor/concepts/knots"]}', 'concepts/');
  const [download] = await Promise.all([
    from.waitForEvent('download'),
    from.getByRole('button', { name: 'Export' }).click(),
  ]);
  const to = await openWith('{"version":1,"done":["sailor/concepts/charts"]}', 'concepts/');
  const upload = (text: string) =>
    to.setInputFiles('input[type=file]', { name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await upload('[1]');
  await eventually(() => to.textContent('#tb-status')).toContain('is not exported progress');
  await upload(read(await download.path()));
  await eventually(() => doneOnMap(to)).toEqual(['knots', 'charts']);
});

it.each(['{"version":1,"done":[', 'null', '{"version":1,"done":7}'])('sets the unreadable %s aside', async (text) => {
  const page = await openWith(text, 'concepts/knots/');
  await mark(page);
  expect(Object.values(await stored(page)).sort()).toEqual(
    [text, '{"version":1,"done":["sailor/concepts/knots"]}'].sort(),
  );
  expect(await page.textContent('#tb-status')).toContain('set aside');
});

it("leaves a newer version's data alone", async () => {
  const page = await openWith('{"version":2}', 'concepts/knots/');
  await mark(page);
  expect([await stored(page), await page.textContent('#tb-status')]).toEqual([
    { [KEY]: '{"version":2}' },
    expect.stringContaining('newer version'),
  ]);
});

it.each([
  ['blocked', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })`],
  ['full', `Storage.prototype.setItem = () => { throw new Error('full'); }`],
])('works with %s storage, and says that nothing was saved', async (_, script) => {
  const page = await open(at('concepts/knots/'), {}, (fresh) => fresh.addInitScript(script));
  await mark(page);
  expect(await page.textContent('#tb-status')).toContain('was not saved');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
});
