import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { build } from '../../lib/index.js';
import { Cache } from '../../src/pipeline/cache.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

async function fresh(options: object) {
  const out = scratch();
  const { diagnostics } = await build({ ...options, out, cache: false });
  return { diagnostics, files: snapshot(out) };
}

const SLUGS = ['knots', 'sails', 'charts'];
const replaceIn = (track: string, file: string, from: string | RegExp, to: string) =>
  write(track, { [file]: read(track, file).replace(from, to) });

const EDITS: Record<string, (track: string, slug: string, step: number, options: Record<string, unknown>) => unknown> =
  {
    text: (track, slug, step) =>
      appendFileSync(path.join(track, `concepts/${slug}/introduction.md`), `\nMore ${step}.\n`),
    heading: (track, slug, step) =>
      write(track, { [`concepts/${slug}/about.md`]: `## ${step % 2 ? 'Using' : 'Losing'} ${slug}\n` }),
    deletion: (track, slug) => rmSync(path.join(track, `concepts/${slug}/about.md`), { force: true }),
    name: (track, slug, step) =>
      replaceIn(track, 'config.json', new RegExp(`(?<="slug": "${slug}",\\s+"name": ")`), `N${step} `),
    status: (track, _, step) => replaceIn(track, 'config.json', /(?<="status": ")\w+/, step % 2 ? 'wip' : 'active'),
    rename: (track, _, step) =>
      renameSync(
        path.join(track, 'content', readdirSync(path.join(track, 'content'))[0]),
        path.join(track, `content/g${step}.md`),
      ),
    image: (track, _, step) => write(track, { 'concepts/tides/a.png': `image ${step}` }),
    support: (track, _, step) => write(track, { [`exercises/practice/rowing/s${step}.py`]: 'x' }),
    configuration: (track, _, step) =>
      write(track, {
        'trackbook.json': { title: `Site ${step}`, rules: { 'dead-anchor': step % 2 ? 'off' : 'error' } },
      }),
    base: (_track, _slug, step, options) => (options.base = `b${step}`),
    drafts: (_track, _slug, _step, options) => (options.drafts = !options.drafts),
  };

it('gives the bytes of a fresh build after each of a run of random edits', async () => {
  const links = SLUGS.map((slug) => `[concept:sailor/${slug}]() [a](../${slug}/about.md#using-${slug})`).join(' ');
  const track = makeTrack({ 'concepts/tides/about.md': `${links} ![](a.png)` });
  const [options, out, cacheDir] = [{ tracks: [track] }, scratch(), scratch()];
  const names = [...Object.keys(EDITS), ...Object.keys(EDITS)];
  const [order] = await fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
    seed: 20_261,
    numRuns: 1,
  });
  const slugs = await fc.sample(fc.constantFrom(...SLUGS), { seed: 20_261, numRuns: order.length });
  await build({ ...options, out, cacheDir });
  for (const [step, name] of order.entries()) {
    EDITS[name](track, slugs[step], step, options);
    const { diagnostics } = await build({ ...options, out, cacheDir });
    expect({ diagnostics, files: snapshot(out) }, `${step}: ${name}`).toEqual(await fresh(options));
  }
});

it('sees an edit that keeps the size and the time, and damage to the output', async () => {
  const track = makeTrack({ [ABOUT]: 'one' });
  const options = { tracks: [track], out: scratch(), cacheDir: scratch() };
  const isUnchanged = async () => (await build(options)).unchanged;
  utimesSync(path.join(track, ABOUT), 1, 1);
  expect([await isUnchanged(), await isUnchanged()]).toEqual([false, true]);
  utimesSync(path.join(write(track, { [ABOUT]: 'two' }), ABOUT), 1, 1);
  expect(await isUnchanged()).toBe(false);
  rmSync(path.join(options.out, 'index.html'));
  expect([await isUnchanged(), existsSync(path.join(options.out, 'index.html'))]).toEqual([false, true]);
});

it('renders nothing again from a cache restored elsewhere, and all from a damaged one', async () => {
  const [options, cacheDir, moved] = [{ tracks: [makeTrack()] }, scratch(), scratch()];
  const rendersWith = async (folder: string) => {
    const [steps, out] = [new Set(), scratch()];
    await build({ ...options, out, cacheDir: folder, onProgress: (step: string) => steps.add(step) });
    expect(snapshot(out)).toEqual((await fresh(options)).files);
    return steps.has('Rendering');
  };
  expect(await rendersWith(cacheDir)).toBe(true);
  cpSync(cacheDir, moved, { recursive: true });
  expect(await rendersWith(moved)).toBe(false);
  const names = readdirSync(cacheDir);
  for (const [index, name] of names.entries()) {
    const damage = ['', read(cacheDir, name).replace(/[a-z](?=[^a-z]*$)/, 'Z'), read(cacheDir, names.at(index - 1)!)];
    writeFileSync(path.join(moved, name), damage[index % damage.length]);
  }
  expect(await rendersWith(moved)).toBe(true);
  expect(await rendersWith(path.join(options.tracks[0], 'LICENSE/not-a-folder'))).toBe(true);
});

it("forgets the entries used longest ago, and another version's, but no file of anyone else's", () => {
  const folder = write(scratch(), { 'mine.txt': 'x'.repeat(50_000) });
  new Cache(folder, 'v1').set('old', 1);
  for (const name of readdirSync(folder)) utimesSync(path.join(folder, name), 1, 1);
  const cache = new Cache(folder, 'v1');
  cache.set('new', 2);
  cache.trim(4096);
  expect([
    cache.get('old'),
    cache.get('new'),
    new Cache(folder, 'v2').get('new'),
    existsSync(path.join(folder, 'mine.txt')),
  ]).toEqual([undefined, 2, undefined, true]);
});
