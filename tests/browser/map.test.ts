import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { makeTrack } from '../support/fixture.ts';

const open = useBrowser();
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };
let site: Awaited<ReturnType<typeof servePlainly>>;

beforeAll(async () => {
  const sailor = makeTrack({}, (config) => {
    config.concepts[3].name = 'Increment/Decrement';
    config.concepts[5].name = 'Circumnavigationalism';
    Object.assign(config, { tags: ['paradigm/functional', 'typing/static'] });
  });
  const other = (slug: string, language: string, tags: string[]) =>
    makeTrack({ 'content/welcome.md': undefined }, (config) => Object.assign(config, { slug, language, tags }));
  const others = [other('rower', 'rower', ['typing/static']), other('csharp', 'C#', ['paradigm/functional'])];
  site = await servePlainly(await buildInto(sailor, ...others));
});
afterAll(() => site.close());

const withProgress = (page: Page) =>
  page.addInitScript(() =>
    localStorage.setItem('trackbook:progress', JSON.stringify({ version: 1, done: ['sailor/concepts/knots'] })),
  );

/** The words on the map that are broken over lines, or that stick out of their box. */
const damagedWords = (page: Page) =>
  page.locator('.lesson a').evaluateAll((links) =>
    links.flatMap((link) =>
      [...link.firstChild!.childNodes].flatMap((node) =>
        [...node.textContent!.matchAll(/\p{L}+/gu)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          const [first, second] = range.getClientRects();
          const box = link.getBoundingClientRect();
          return second || first.left < box.left || first.right > box.right ? word : [];
        }),
      ),
    ),
  );

describe('the map', () => {
  it('breaks no word on a wide screen, and has its root in the middle', async () => {
    const page = await open(`${site.url}tracks/sailor/concepts/`);
    expect(await damagedWords(page)).toEqual([]);
    const middleOf = (selector: string) =>
      page.locator(selector).evaluate((element) => {
        const { left, right } = element.getBoundingClientRect();
        return (left + right) / 2;
      });
    expect(Math.abs((await middleOf('[data-concept=knots]')) - (await middleOf('.canvas')))).toBeLessThan(2);
  });

  it('can be read and tapped on a phone, and shows progress', async () => {
    const page = await open(`${site.url}tracks/sailor/concepts/`, PHONE, withProgress);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await damagedWords(page)).toEqual([]);
    expect(await page.locator('[data-line-from]:visible').count()).toBe(4);
    expect(await page.locator('.lesson [data-done]').allInnerTexts()).toEqual(['Knots']);
    for (const link of await page.locator('.lesson a').all())
      expect((await link.boundingBox())!.height).toBeGreaterThanOrEqual(44);

    await page.locator('.lesson:has([data-concept=charts])').tap({ position: { x: 16, y: 26 } });
    expect(await page.locator('.lesson.needs, .lesson.unlocks').allInnerTexts()).toEqual(['Knots', 'Voyages']);
    expect(await page.locator('.lines :is(.needs, .unlocks)').count()).toBe(2);
    await page.tap('[data-concept=voyages]');
    await page.waitForURL('**/concepts/voyages/');
  });

  it('is drawn on a phone without JavaScript', async () => {
    const page = await open(`${site.url}tracks/sailor/concepts/`, { ...PHONE, javaScriptEnabled: false });
    expect(await page.locator('.lesson a:visible, [data-line-from]:visible').count()).toBe(9);
  });
});

describe('the list of tracks', () => {
  const names = (page: Page) => page.locator('tb-tracks li:visible a').allInnerTexts();

  it('is in order of name, with the begun tracks first', async () => {
    expect(await names(await open(site.url, { javaScriptEnabled: false }))).toEqual(['C#', 'rower', 'Sailor']);
    const page = await open(site.url, {}, withProgress);
    expect(await names(page)).toEqual(['Sailor', 'C#', 'rower']);
    expect(await page.locator('tb-tracks .badge:visible').allInnerTexts()).toEqual(['1 done']);
  });

  it('filters by name and by tags, and keeps them in the address', async () => {
    const page = await open(site.url);
    await page.getByLabel('Name').fill('CSH');
    expect(await names(page)).toEqual(['C#']);
    await page.getByRole('button', { name: 'Clear the filters' }).click();
    await eventually(() => names(page)).toHaveLength(3);
    await page.getByText('Tags', { exact: true }).click();
    await page.getByLabel('Static').check();
    expect(await names(page)).toEqual(['rower', 'Sailor']);
    await page.getByLabel('Functional').check();
    await page.goto(page.url());
    expect([await names(page), await page.textContent('tb-tracks [role=status]')]).toEqual([
      ['Sailor'],
      '1 of 3 tracks',
    ]);
  });
});
