// The other tests use Chromium. An exercise is run in Firefox by runners.test.ts.
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { eventually, servePlainly } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { launchFirefox } from '../support/firefox.ts';
import { makeTrack } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

let browser: Browser;
let site: Awaited<ReturnType<typeof servePlainly>>;
const errors: string[] = [];

beforeAll(async () => {
  const track = makeTrack({
    [ABOUT]: '## Splicing\n\nThe `<=>` operator splices ropes.\n\n```python\ndef tie(): pass\n```',
  });
  const [out, launched] = await Promise.all([buildInto(track, '--base', 'learn'), launchFirefox()]);
  browser = launched;
  site = await servePlainly(out, '/learn/');
});
afterAll(async () => {
  site.close();
  await browser.close();
});
afterEach(() => expect(errors.splice(0)).toEqual([]));

async function open(address: string, width = 1280) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(String(error)));
  await page.setViewport({ width, height: 800 });
  await page.goto(site.url + address);
  return page;
}

it('goes from the map to a concept, whose code is coloured and whose progress is kept', async () => {
  const page = await open('tracks/sailor/concepts/');
  await Promise.all([page.waitForNavigation(), page.locator('[data-concept="knots"]').click()]);
  expect(await page.$eval('h1', (title) => title.textContent)).toBe('Knots');
  const colours = await page.$$eval('pre, pre .k', (all) => all.map((each) => getComputedStyle(each).color));
  expect(colours[1]).not.toBe(colours[0]);

  await page.click('tb-done button');
  await page.goto(`${site.url}tracks/sailor/concepts/`);
  await eventually(() => page.$eval('[data-concept="knots"]', (link) => link.hasAttribute('data-done'))).toBe(true);
});

it('fits a phone, with the menu behind its button', async () => {
  const page = await open('tracks/sailor/concepts/', 360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  const isMenuShown = () => page.$eval('#tb-menu', (menu) => menu.checkVisibility());
  expect(await isMenuShown()).toBe(false);
  await page.click('button[popovertarget="tb-menu"]');
  expect(await isMenuShown()).toBe(true);
});

it.each(['spliced', '<=>'])('finds %s', async (query) => {
  const page = await open('tracks/sailor/');
  await page.keyboard.press('/');
  await page.locator('input[type=search]').fill(query);
  await eventually(() => page.$$eval('a[data-search-result]', (links) => links[0]?.pathname)).toBe(
    '/learn/tracks/sailor/concepts/knots/',
  );
});
