import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { makeTrack } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

const open = useBrowser();
const filler = 'A line that takes up room on the page.\n\n'.repeat(30);
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=',
  'base64',
);
let site: Awaited<ReturnType<typeof servePlainly>>;
const at = (path: string) => `${site.url}tracks/sailor/${path}`;

beforeAll(async () => {
  const about = `## One\n\n\`\`\`python\n>>> tie(1)\n'tied'\n>>> tie(2)\n\`\`\`\n\n![Clear](a.png)\n\n${filler}## Two\n\n${filler}## Three\n\n${filler}`;
  site = await servePlainly(
    await buildInto(makeTrack({ [ABOUT]: about, 'concepts/knots/a.png': PIXEL }), '--base', 'learn'),
    '/learn/',
  );
});
afterAll(() => site.close());

it('leads from the home page through the map to a concept, its exercise and a search result', async () => {
  const page = await open(site.url);
  await page.locator('main').getByRole('link', { name: 'Syllabus' }).click();
  await page.click('[data-concept-map] [data-concept=sails]');
  await page.locator('main').getByRole('link', { name: 'Rigging' }).click();
  await page.waitForURL(at('exercises/rigging/'));
  await page.getByRole('link', { name: 'Search' }).click();
  await page.fill('input[type=search]', 'charts');
  await page.locator('a[data-search-result]').first().click();
  await page.waitForURL(at('concepts/charts/'));
  expect(await page.textContent('h1')).toBe('Charts');
});

describe('the map', () => {
  it('lights all that a concept needs and unlocks, by pointer and by keyboard', async () => {
    const page = await open(at('concepts/'));
    const lit = (role: string) =>
      page.locator(`.lesson.${role} a`).evaluateAll((links) => links.map(({ dataset }) => dataset.concept));
    await page.hover('[data-concept=voyages]');
    expect([await lit('needs'), await lit('unlocks')]).toEqual([['knots', 'sails', 'tides', 'charts'], []]);
    await page.mouse.move(0, 0);
    await page.focus('[data-concept=charts]');
    expect([await lit('needs'), await lit('unlocks')]).toEqual([['knots'], ['voyages']]);
    expect(await page.textContent('tb-map .about')).toContain('Charts in brief.');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(at('concepts/voyages/'));
  });

  it('is followed by an ordered list on a phone', async () => {
    const page = await open(at('concepts/'), { viewport: { width: 360, height: 700 } });
    expect(await page.locator('ol.lessons > li').nth(3).innerText()).toMatch(
      /Voyages.*After\s+Sails\s+Tides\s+Charts.*Crossing/s,
    );
  });
});

it('filters the exercises, and keeps the filters in the address', async () => {
  const page = await open(at('exercises/?concept=knots&difficulty=nonsense'));
  const shown = () => page.locator('tb-filter li:visible > a').allTextContents();
  expect(await shown()).toEqual(['Mooring', 'Rowing']);
  await page.getByLabel('Kind', { exact: true }).selectOption('practice');
  await page.reload();
  expect([await shown(), new URL(page.url()).search]).toEqual([['Rowing'], '?concept=knots&kind=practice']);
  await page.getByLabel('Difficulty').selectOption('hard');
  expect(await page.textContent('tb-filter [role=status]')).toBe('No exercise matches all of these.');
  await page.getByRole('button', { name: 'Clear' }).click();
  await eventually(shown).toHaveLength(6);
});

it('follows the system theme until the switch is used, and then never shows the other', async () => {
  const page = await open(at('concepts/knots/'), { colorScheme: 'dark' });
  const isLight = (selector: string) =>
    page.locator(selector).evaluate((element) => /^rgb\(2\d\d,/.test(getComputedStyle(element).backgroundColor));
  // A black drawing on a transparent ground needs a light one behind it.
  expect([await isLight('body'), await isLight('.prose img')]).toEqual([false, true]);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  // Without the deferred script, only what runs before the first paint is left.
  await page.route('**/site.*.js', (route) => route.abort());
  await page.reload();
  expect(await isLight('body')).toBe(true);
});

it('copies only the input of a transcript', async () => {
  const page = await open(at('concepts/knots/'), { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy the code' }).click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('tie(1)\ntie(2)');
});

it("follows the reader in the table of contents, and takes Exercism's anchors", async () => {
  const page = await open(at('concepts/knots/#h-two'));
  const current = () => page.textContent('tb-contents [aria-current]');
  await eventually(current).toBe('Two');
  await page.click('tb-contents >> text=Three');
  await eventually(current).toBe('Three');
});

it('can be read and navigated on a phone without JavaScript', async () => {
  const page = await open(site.url, { javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.locator('#tb-menu').getByRole('link', { name: 'Exercises' }).click();
  expect(await page.isVisible('select')).toBe(false);
  await page.getByRole('link', { name: 'Mooring' }).click();
  const hint = page.getByText('Use a bollard.');
  expect(await hint.isVisible()).toBe(false);
  await page.getByText('Hints for task 2').click();
  expect([await hint.isVisible(), await page.getByText('Mark as done').isVisible()]).toEqual([true, false]);
  await page.getByRole('link', { name: 'Search' }).click();
  expect(await page.innerText('main')).toContain('Search needs JavaScript');
});

it('prints the book without the site around it, and with its hints unfolded', async () => {
  const page = await open(at('print/'));
  await page.emulateMedia({ media: 'print' });
  expect([await page.isVisible('.top'), await page.isVisible('#tb-menu')]).toEqual([false, false]);
  expect(
    await page
      .getByText('Use a bollard.')
      .first()
      .evaluate((hint) => hint.checkVisibility()),
  ).toBe(true);
});

it('opens every hint and loads every image while the browser really prints, and then folds the hints again', async () => {
  const page = await open(at('print/'));
  const state = () => [
    document.querySelectorAll('main details:not([open])').length,
    document.querySelectorAll('img[loading=lazy]').length,
  ];
  const [folded, lazy] = await page.evaluate(state);
  expect(Math.min(folded, lazy)).toBeGreaterThan(0);
  // This listener is added last, so it runs after the site's own.
  await page.evaluate(`addEventListener('beforeprint', () => (window.whilePrinting = (${state})()))`);
  await page.pdf();
  expect(await page.evaluate('window.whilePrinting')).toEqual([0, 0]);
  expect(await page.evaluate(state)).toEqual([folded, 0]);
});

it('loads at most 16 kB gzipped for a plain concept, all from its own host and none of it for search', async () => {
  const bodies: Promise<[string, number]>[] = [];
  const page = await open(at('concepts/sails/'), {}, async (fresh) => {
    fresh.on('response', (response) =>
      bodies.push(response.body().then((body) => [response.url(), gzipSync(body).length])),
    );
  });
  await page.waitForLoadState('networkidle');
  const loaded = await Promise.all(bodies);
  expect(loaded.filter(([url]) => !url.startsWith(site.url) || url.includes('search'))).toEqual([]);
  expect(loaded.length).toBeGreaterThan(3);
  expect(loaded.reduce((sum, [, size]) => sum + size, 0)).toBeLessThan(16_000);
});
