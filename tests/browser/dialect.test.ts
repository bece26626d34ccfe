// What only a browser can show: the order of glyphs, the width of spaces, the theme and the printed page.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { makeTrack } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

const open = useBrowser();
const SQUARE = '<svg width="10" height="10"><rect width="10" height="10"/></svg>';
const table = (columns: number) =>
  ['|A_long_heading', '|-', '|`a_long_value`'].map((cell) => `${cell.repeat(columns)}|\n`).join('');
const TEXT = [
  'استدع `foo()` ثم bar() هنا',
  'Compare `a   b` with `a b`.',
  '<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img src="day.svg" alt="Sky"></picture>',
  '<details><summary>More</summary>Folded words.</details>',
  ...[6, 25, 50].map(table),
].join('\n\n');
let site: Awaited<ReturnType<typeof servePlainly>>;
const openText = (options = {}) => open(`${site.url}tracks/sailor/concepts/knots/`, options);

beforeAll(async () => {
  const files = { [ABOUT]: TEXT, 'concepts/knots/day.svg': SQUARE, 'concepts/knots/night.svg': SQUARE };
  site = await servePlainly(await buildInto(makeTrack(files)));
});
afterAll(() => site.close());

it('sets Arabic right to left, and the code in it left to right', async () => {
  const paragraph = (await openText()).locator('.prose p').first();
  const seen = await paragraph.evaluate((element) => {
    const leftOf = (node: Node, index: number) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect().left;
    };
    const names = [...element.children].map(({ firstChild }) => leftOf(firstChild, 0) < leftOf(firstChild, 3));
    return [getComputedStyle(element).direction, names];
  });
  expect(seen).toEqual(['rtl', [true, true]]);
});

it('keeps a run of spaces in inline code', async () => {
  expect(await (await openText()).locator('.prose p').nth(1).innerText()).toBe('Compare a   b with a b.');
});

it("shows a picture's image for the theme that the reader chose, not the system's", async () => {
  const page = await openText({ colorScheme: 'light' });
  const shown = () => page.locator('.prose img:visible').getAttribute('src');
  expect(await shown()).toContain('day.svg');
  await page.click('tb-theme button');
  expect(await shown()).toContain('night.svg');
});

it('prints every column of a wide table', async () => {
  // The width of A4 within its margins.
  const page = await openText({ viewport: { width: 657, height: 900 } });
  await page.emulateMedia({ media: 'print' });
  const fits = await page
    .locator('.prose table')
    .evaluateAll((tables) => tables.map((each) => each.getBoundingClientRect().right <= 657));
  expect(fits).toEqual([true, true, true]);
});

it('unfolds the hints of one page for printing, and folds them again', async () => {
  const page = await open(`${site.url}tracks/sailor/exercises/mooring/`);
  const openAfter = (name: string) =>
    page.evaluate((event) => {
      dispatchEvent(new Event(event));
      return document.querySelectorAll('details.hint[open]').length;
    }, name);
  expect([await openAfter('beforeprint'), await openAfter('afterprint')]).toEqual([2, 0]);
});

it('prints folded text without JavaScript too', async () => {
  const page = await openText({ javaScriptEnabled: false });
  await page.emulateMedia({ media: 'print' });
  expect(await page.innerText('.prose')).toContain('Folded words.');
});
