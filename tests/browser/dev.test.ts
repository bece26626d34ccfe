import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { eventually, useBrowser } from '../support/browser.ts';
import { serve } from '../support/cli.ts';
import { makeTrack, read, write } from '../support/fixture.ts';

const open = useBrowser();
const track = makeTrack();
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => void (server = await serve('dev', track, '--base', 'learn')));
afterAll(() => server.stop());

async function watch(address: string) {
  const page = await open(server.url + address);
  return { page, text: () => eventually(() => page.innerText('main')) };
}

it('shows an edit in place, with the scroll position and open hints kept', async () => {
  const file = 'exercises/concept/rigging/.docs/introduction.md';
  const long = 'A line.\n\n'.repeat(100);
  const { page, text } = await watch('tracks/sailor/exercises/rigging/');
  write(track, { [file]: long });
  await text().toContain('A line.');
  await page.getByText('Hints for task 2').click();
  await page.evaluate(() => scrollTo(0, 900));
  write(track, { [file]: `${long}Added.` });
  await text().toMatch(/Added.*Use a bollard/s);
  expect(await page.evaluate(() => scrollY)).toBe(900);
});

it.each([
  ['locks', ''],
  ['no locks, as over plain HTTP', 'delete Navigator.prototype.locks'],
])('keeps eight visible pages up to date in a browser with %s', async (label, script) => {
  const address = `${server.url}docs/welcome/`;
  const first = await open(address, {}, (page) => page.context().addInitScript(`${script};`));
  const others = [];
  while (others.length < 7) {
    others.push(await first.context().newPage());
    await others.at(-1).goto(address);
  }
  // The first is the one that was listening for all.
  await first.close();
  write(track, { 'content/welcome.md': `Edited with ${label}.` });
  for (const page of others) await eventually(() => page.innerText('main')).toContain(`Edited with ${label}.`);
});

it('follows a concept into the exercise that includes it, when an editor saves by renaming', async () => {
  const file = path.join(track, 'concepts/knots/introduction.md');
  const { text } = await watch('tracks/sailor/exercises/mooring/');
  for (const word of ['Bowline', 'Sheepshank']) {
    write(track, { 'concepts/knots/.swap': `# Introduction\n\n${word}.\n` });
    renameSync(path.join(track, 'concepts/knots/.swap'), file);
    await text().toContain(word);
  }
});

it('follows added, renamed and deleted files', async () => {
  const { text } = await watch('docs/new/page/');
  await text().toContain('Page not found');
  write(track, { 'content/new/draft.md': '---\ndraft: true\n---\nFresh.' });
  renameSync(path.join(track, 'content/new/draft.md'), path.join(track, 'content/new/page.md'));
  await text().toMatch(/Draft.*Fresh/s);
  rmSync(path.join(track, 'content/new'), { recursive: true });
  await text().toContain('Page not found');
});

it.each([
  ['config.json', 'Charts', 'Maps'],
  ['concepts/charts/.meta/config.json', 'in brief', 'in short'],
])('shows the error in a half-typed %s, and recovers', async (file, from, to) => {
  const whole = read(track, file);
  const { text } = await watch('tracks/sailor/concepts/charts/');
  write(track, { [file]: whole.slice(0, 20) });
  await text().toMatch(new RegExp(`${file}:2:.*not valid JSON.*All about charts`, 's'));
  write(track, { [file]: whole.replace(from, to) });
  await text().toContain(to);
  await text().not.toContain('not valid JSON');
});

it("shows a page's diagnostics there and in the terminal, and on no other page", async () => {
  const { text } = await watch('tracks/sailor/concepts/tides/');
  write(track, { 'concepts/tides/about.md': '\n[ebb][flow]' });
  await text().toMatch(/concepts\/tides\/about.md:2:1.*undefined-reference/s);
  await server.waitFor(/\[flow\] has no definition/);
  expect(await (await fetch(`${server.url}tracks/sailor/concepts/sails/`)).text()).not.toContain('undefined-reference');
});

it('searches what has just been written', async () => {
  const { page, text } = await watch('search/?q=semaphore');
  await text().toContain('No results');
  write(track, { 'concepts/flags/about.md': 'Semaphore uses two.' });
  await eventually(() => page.locator('a[data-search-result]').allTextContents()).toEqual(['Flags']);
});

it('takes up a new configuration', async () => {
  const { page } = await watch('');
  write(track, { 'trackbook.json': { title: 'Renamed', accent: '#123456' } });
  await page.waitForSelector('link[href*=custom]', { state: 'attached' });
  expect(await page.textContent('.brand')).toBe('Renamed');
});
