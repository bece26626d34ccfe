import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto } from '../support/cli.ts';
import { makeTrack } from '../support/fixture.ts';

const open = useBrowser();
const HOSTILE = '<img src=x onerror=alert(1)> &amp;';
let site: Awaited<ReturnType<typeof servePlainly>>;

beforeAll(async () => {
  const sailor = makeTrack({
    'concepts/knots/about.md':
      'Tie things.\n\n## Piping\n\nThe `|>` operator passes a value on (quickly), as `Enum.map` does. Ask `taut?` first.\n',
    'concepts/sails/about.md':
      'Write `<<` for a document and `2>&1` to merge. A method takes `&mut self`. See `__init__`. Größe, `x ≠ y`.\n',
    'concepts/flags/introduction.md': 'Fly them.\n\n## Signals\n\nLearn semaphore.\n',
    'concepts/tides/about.md': 'Declare with `:=`.\n\n```go\nhigh_water := readTideTable()\n```\n',
    'concepts/charts/about.md': 'Only `<` and `<<<` and `self` and `mut` and `map` are here.\n',
    'exercises/practice/racing/.docs/instructions.md': '```text\na |> b |> c\nd := 1\n```\n',
    ...Object.fromEntries(
      Array.from({ length: 14 }, (_, index) => [`content/p${index}.md`, `# Log ${index}\n\nPlankton.`]),
    ),
  });
  const going = ['voyages', 'flags', 'knots', 'sails'].map((slug) => [
    `concepts/${slug}/.meta/config.json`,
    { blurb: 'Go on.', authors: ['trackbook'] },
  ]);
  const rower = makeTrack({ ...Object.fromEntries(going), 'content/welcome.md': undefined }, (config) => {
    Object.assign(config, { slug: 'rower', language: 'Rower' });
    config.concepts[1].name = `Pennant ${HOSTILE}`;
  });
  site = await servePlainly(await buildInto(sailor, rower, '--base', 'learn'), '/learn/');
});
afterAll(() => site.close());

async function resultsOn(page: Page) {
  await page.waitForSelector('[data-search-state=done]');
  const hrefs = await page
    .locator('a[data-search-result]')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
  return hrefs.map((href) => href.replace('/learn/tracks/', ''));
}

const ask = (query: string, more = '') => open(`${site.url}search/?q=${encodeURIComponent(query)}${more}`);
const statusOf = (page: Page) => page.textContent('tb-search [role=status]');

describe('what is found', () => {
  it.each([
    ['|>', ['concepts/knots/#piping', 'exercises/racing/']],
    ['what is `|>`?', ['concepts/knots/#piping', 'exercises/racing/']],
    [':=', ['concepts/tides/', 'exercises/racing/']],
    ['<<', ['concepts/sails/']],
    ['2>&1', ['concepts/sails/']],
    ['≠', ['concepts/sails/']],
    ['größe', ['concepts/sails/']],
    ['&mut self', ['concepts/sails/', 'concepts/charts/']],
    ['__init__', ['concepts/sails/']],
    ['Enum.map', ['concepts/knots/#piping']],
    ['enum', ['concepts/knots/#piping']],
    ['taut?', ['concepts/knots/#piping']],
    ['quickly', ['concepts/knots/#piping']],
    ['high_water', ['concepts/tides/']],
    ['water', ['concepts/tides/']],
    ['readTideTable', ['concepts/tides/']],
    ['table', ['concepts/tides/']],
    ['first look at knots', ['concepts/knots/']],
    ['semaphore', ['concepts/flags/introduction/#signals']],
    ['bollard', []],
    ['Previous', []],
    ['>>=', []],
  ])('%s', async (query, wanted) => {
    expect(await resultsOn(await ask(query, '&track=sailor'))).toEqual(wanted.map((path) => `sailor/${path}`));
  });

  it('mends a typo, and says so', async () => {
    const page = await ask('vyoages');
    expect((await resultsOn(page))[0]).toMatch(/concepts\/voyages\/$/);
    expect(await statusOf(page)).toBe('Nothing for “vyoages”. Searched for “voyages” instead.');
  });

  it('shows the kind, the track, the section and the match', async () => {
    const page = await ask('|>');
    await resultsOn(page);
    expect(await page.locator('.results li').first().innerText()).toMatch(
      /^Knots\s+Concept Sailor › Piping\s.*The \|> operator/s,
    );
    expect(await page.locator('.results mark').first().textContent()).toBe('|>');
  });

  it('shows titles and queries as text', async () => {
    const page = await ask(`Pennant ${HOSTILE}`);
    await resultsOn(page);
    expect([await page.locator('a[data-search-result]').first().textContent(), await statusOf(page)]).toEqual([
      `Pennant ${HOSTILE}`,
      expect.stringContaining(HOSTILE),
    ]);
    expect(await page.locator('main img').count()).toBe(0);
  });
});

describe('the interface', () => {
  it('opens on / and Ctrl+K, prefers the track being read, and works by keyboard', async () => {
    const page = await open(`${site.url}tracks/rower/`);
    await page.keyboard.press('/');
    await page.keyboard.type('a');
    await page.keyboard.press('Escape');
    expect(await page.isVisible('dialog')).toBe(false);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('voyages');
    await eventually(() => statusOf(page)).toContain('“voyages”');
    expect(await resultsOn(page)).toEqual(['rower/concepts/voyages/', 'sailor/concepts/voyages/']);
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL('**/sailor/concepts/voyages/');
  });

  it('searches the other tracks when asked, if the current one fills the list', async () => {
    const page = await open(`${site.url}tracks/rower/`);
    await page.keyboard.press('/');
    await page.keyboard.type('go');
    await eventually(() => statusOf(page)).toContain('“go”');
    const own = await resultsOn(page);
    expect(own.filter((url) => !url.startsWith('rower/'))).toEqual([]);
    await page.getByRole('button', { name: 'Search other tracks' }).click();
    await eventually(async () => (await resultsOn(page))[own.length]).toMatch(/^sailor\//);
  });

  it('filters by kind, keeps the address up to date, and helps when nothing is found', async () => {
    const page = await ask('|>');
    await resultsOn(page);
    await page.getByLabel('Kind of page').selectOption('exercise');
    expect([await resultsOn(page), new URL(page.url()).searchParams.get('kind')]).toEqual([
      ['sailor/exercises/racing/'],
      'exercise',
    ]);
    await page.getByLabel('Track', { exact: true }).selectOption('rower');
    expect([await resultsOn(page), await page.textContent('.results')]).toEqual([
      [],
      expect.stringContaining('Clear the filters'),
    ]);
  });

  it('shows more on request', async () => {
    const page = await ask('plankton');
    expect(await resultsOn(page)).toHaveLength(10);
    await page.getByRole('button', { name: 'Show more' }).click();
    await eventually(() => resultsOn(page)).toHaveLength(14);
  });

  it.each(['search.*.js', 'catalogue.json', 'pagefind.*', 'wasm.*', 'directory/*', 'search/tracks/*', 'pages/*'])(
    'says so when %s fails to load, and recovers',
    async (file) => {
      const page = await open(`${site.url}search/?q=voyages`, {}, (fresh) =>
        fresh.route(`**/${file}`, (route) => route.abort()),
      );
      await eventually(() => statusOf(page)).toContain('could not be loaded');
      await page.unrouteAll();
      await page.fill('input[type=search]', 'voyage');
      expect(await resultsOn(page)).toHaveLength(2);
    },
  );

  it("leaves the page's own fetch alone", async () => {
    const page = await ask('voyages');
    await resultsOn(page);
    expect(await page.evaluate(() => String(fetch))).toContain('[native code]');
  });

  it('never lets a slow earlier query replace a later one', async () => {
    const page = await open(`${site.url}search/`);
    const held = Promise.withResolvers<() => Promise<void>>();
    await page.route('**/search/pages/*', (route) => held.resolve(() => route.continue()), { times: 1 });
    await page.fill('input[type=search]', '2>&1');
    const release = await held.promise;
    await page.fill('input[type=search]', 'water');
    expect(await resultsOn(page)).toEqual(['sailor/concepts/tides/']);
    await Promise.all([page.waitForEvent('requestfinished'), release()]);
    await page.waitForTimeout(300);
    expect(await resultsOn(page)).toEqual(['sailor/concepts/tides/']);
  });
});
