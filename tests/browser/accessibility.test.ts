import { cpSync } from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto, ROOT } from '../support/cli.ts';
import { makeTrack, scratch, write } from '../support/fixture.ts';

const open = useBrowser();
const T = 'tracks/typescript';
const PAGES = [
  ...[
    '',
    `${T}/`,
    `${T}/concepts/`,
    `${T}/concepts/narrowing/`,
    `${T}/concepts/basics/introduction/`,
    `${T}/exercises/`,
    `${T}/exercises/cliff-lift/`,
  ],
  ...['dig_deeper', 'approaches/tally-by-style', 'articles/counting-the-work'].map(
    (page) => `${T}/exercises/odd-boots/${page}/`,
  ),
  ...[
    `${T}/help/`,
    `docs/${T}/`,
    `docs/${T}/tests/`,
    'docs/',
    'docs/markdown-by-example/',
    'search/?q=narrowing',
    '404.html',
  ],
  ...['print', 'concepts', 'concepts/knots', 'concepts/stars', 'exercises'].map((page) => `tracks/sailor/${page}/`),
];
let site: Awaited<ReturnType<typeof servePlainly>>;

beforeAll(async () => {
  const long = 'Unbroken'.repeat(15);
  const wide = `${long} \`${long}\` https://example.org/${long}\n\n## ${long}\n\n| ${long} | b |\n|-|-|\n| 1 | 2 |\n\n\`\`\`bash\necho "$HOME" ${long}\n\`\`\`\n`;
  const awkward = makeTrack({ 'concepts/knots/about.md': wide }, (config) => (config.concepts[2].name = long));
  const bundled = scratch();
  for (const name of ['config.json', 'concepts', 'exercises', 'content', 'docs'])
    cpSync(path.join(ROOT, name), path.join(bundled, name), { recursive: true });
  // A yellow accent would be illegible as it stands.
  const config = path.join(
    write(scratch(), { 'c.json': { accent: '#ff0', repository: 'https://example.org/r' } }),
    'c.json',
  );
  site = await servePlainly(await buildInto(bundled, awkward, '--drafts', '--config', config));
});
afterAll(() => site.close());

async function violationsOn(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    return window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      resultTypes: ['violations'],
    });
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 100)} ${failureSummary}`),
  );
}

// Every page is seen in both themes and at both widths. Those with parts that only one width shows get all four.
const BY_WIDTH = [`${T}/concepts/`, `${T}/concepts/narrowing/`];

describe.each([
  ['light', 1280, PAGES],
  ['dark', 360, PAGES],
  ['dark', 1280, BY_WIDTH],
  ['light', 360, BY_WIDTH],
] as const)('%s at %i px', (colorScheme, width, pages) => {
  const options = { colorScheme, viewport: { width, height: 800 }, hasTouch: width === 360 };

  it.each(pages)('/%s meets WCAG 2.2 AA, and does not scroll sideways', async (address) => {
    const page = await open(site.url + address, options);
    if (address.startsWith('search')) await page.waitForSelector('a[data-search-result]');
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });

  it('has an accessible map and list of tracks once there is progress', async () => {
    const progress = JSON.stringify({ version: 1, done: ['typescript/concepts/basics'] });
    const page = await open(site.url, options, (fresh) =>
      fresh.addInitScript((text) => localStorage.setItem('trackbook:progress', text), progress),
    );
    expect(await violationsOn(page)).toEqual([]);
    await page.goto(`${site.url}${T}/concepts/`);
    await page.waitForSelector('.lesson [data-done]');
    expect(await violationsOn(page)).toEqual([]);
  });

  it('has an accessible search dialog', async () => {
    const page = await open(site.url, options);
    await page.keyboard.press('/');
    await page.keyboard.type('type');
    await page.waitForSelector('a[data-search-result]');
    expect(await violationsOn(page)).toEqual([]);
  });
});
