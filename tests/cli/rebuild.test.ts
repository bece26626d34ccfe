import { appendFileSync, cpSync, readdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { build } from '../../lib/index.js';
import { stampOf } from '../../src/output/written.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

const KNOTS = 'tracks/sailor/concepts/knots/index.html';
const SLUGS = ['knots', 'sails', 'charts'];

async function fresh(options: object) {
  const out = scratch();
  const { diagnostics } = await build({ ...options, out, cache: false });
  return { diagnostics, files: snapshot(out) };
}

const replaceIn = (track: string, file: string, from: string | RegExp, to: string) =>
  write(track, { [file]: read(track, file).replace(from, to) });

interface Edit {
  slug: string;
  word: string;
  isOn: boolean;
}

const EDITS: Record<string, (track: string, edit: Edit, options: Record<string, unknown>) => unknown> = {
  text: (track, { slug, word }) => appendFileSync(path.join(track, `concepts/${slug}/introduction.md`), `\n${word}.\n`),
  heading: (track, { slug, word, isOn }) =>
    write(track, { [`concepts/${slug}/about.md`]: `## ${isOn ? 'Using' : word} ${slug}\n` }),
  deletion: (track, { slug }) => rmSync(path.join(track, `concepts/${slug}/about.md`), { force: true }),
  title: (track, { slug, word }) =>
    replaceIn(track, 'config.json', new RegExp(`(?<="slug": "${slug}",\\s+"name": ")`), `${word} `),
  status: (track) => {
    const status = /(?<="status": ")\w+/;
    return replaceIn(
      track,
      'config.json',
      status,
      status.exec(read(track, 'config.json'))![0] === 'wip' ? 'active' : 'wip',
    );
  },
  rename: (track, { word }) => {
    const [name] = readdirSync(path.join(track, 'content'));
    renameSync(path.join(track, 'content', name), path.join(track, `content/${word}.md`));
  },
  image: (track, { word }) => write(track, { 'concepts/tides/a.png': word }),
  download: (track, { word }) => write(track, { 'exercises/practice/rowing/rowing_test.py': word }),
  configuration: (track, { word, isOn }) =>
    write(track, { 'trackbook.json': { title: word, rules: { 'dead-anchor': isOn ? 'off' : 'error' } } }),
  wording: (track, { word }) => {
    const config = JSON.parse(read(track, 'trackbook.json'));
    return write(track, { 'trackbook.json': { ...config, messages: { en: { 'frame.skip': word } } } });
  },
  base: (_track, { word }, options) => (options.base = word),
  drafts: (_track, _edit, options) => (options.drafts = !options.drafts),
};

it('gives the bytes of a fresh build after each of a seeded run of random edits', async () => {
  const links = SLUGS.map((slug) => `[concept:sailor/${slug}]() [a](../${slug}/about.md#using-${slug})`).join(' ');
  const track = makeTrack({ 'concepts/tides/about.md': `${links} ![](a.png)`, 'trackbook.json': {} });
  const [options, out, cacheDir] = [{ tracks: [track], workers: 1 }, scratch(), scratch()];
  const names = Object.keys(EDITS);
  const edit = fc.record({
    slug: fc.constantFrom(...SLUGS),
    word: fc.stringMatching(/^[a-z]{5,9}$/),
    isOn: fc.boolean(),
  });
  // Every kind comes alone once, so that no other edit hides what it leaves stale. Then come mixtures.
  const run = fc.record({
    alone: fc.shuffledSubarray(names, { minLength: names.length }),
    mixed: fc.array(fc.shuffledSubarray(names, { minLength: 2, maxLength: 4 }), { minLength: 3, maxLength: 3 }),
  });
  const seed = Number(process.env.TRACKBOOK_SEED ?? 20_261);
  const [{ alone, mixed }] = await fc.sample(run, { seed, numRuns: 1 });
  const edits = await fc.sample(edit, { seed, numRuns: 30 });

  await build({ ...options, out, cacheDir });
  for (const step of [...alone.map((name) => [name]), ...mixed]) {
    for (const name of step) EDITS[name](track, edits.pop()!, options);
    const { diagnostics } = await build({ ...options, out, cacheDir });
    expect({ diagnostics, files: snapshot(out) }, `${step}, with seed ${seed}`).toEqual(await fresh(options));
  }
});

it('stamps a file anew when it is written, even with its size and time as they were', async () => {
  const file = path.join(scratch(), 'page');
  const save = (text: string) => {
    writeFileSync(file, text);
    utimesSync(file, 1000, 1000);
    return stampOf(file);
  };
  const stamp = save('one');
  // A file system's clock moves in steps.
  await expect.poll(() => save('two')).not.toBe(stamp);
});

const inodes = (out: string) =>
  new Map(Object.keys(snapshot(out)).map((file) => [file, statSync(path.join(out, file)).ino]));

it('writes only the files that an edit touched, and keeps the very files otherwise', async () => {
  const track = makeTrack();
  const options = { tracks: [track], out: scratch(), cacheDir: scratch(), workers: 1 };
  await build(options);
  const before = inodes(options.out);
  write(track, { [ABOUT]: 'Other words.' });
  await build(options);
  const written = [...inodes(options.out)].filter(([file, inode]) => before.get(file) !== inode).map(([file]) => file);
  expect(written.filter((file) => !file.startsWith('_trackbook/search/'))).toEqual([
    '.trackbook.json',
    KNOTS,
    'tracks/sailor/print/index.html',
  ]);
});

it('does not keep a file that someone has changed, even with its size and time as they were', async () => {
  const track = makeTrack();
  const options = { tracks: [track], out: scratch(), cacheDir: scratch(), workers: 1 };
  await build(options);
  const page = path.join(options.out, KNOTS);
  const times = path.join(scratch(), 'times');
  for (const sourceEdit of [{}, { 'concepts/sails/about.md': 'Other words.' }]) {
    cpSync(page, times, { preserveTimestamps: true });
    writeFileSync(page, read(page).replace('All about', 'Not about'));
    utimesSync(page, statSync(times).atimeMs / 1000, statSync(times).mtimeMs / 1000);
    write(track, sourceEdit);
    await build(options);
    expect(read(page)).toContain('All about');
  }
});

it("keeps nothing of another build's that replaces the output meanwhile", async () => {
  const track = makeTrack();
  const options = { tracks: [track], out: scratch(), cacheDir: scratch(), workers: 1 };
  await build(options);
  write(track, { [ABOUT]: 'Other words.' });
  const other = scratch();
  await build({ ...options, out: other, base: 'other' });
  let passes = 0;
  const onProgress = (step: string, done: number, total: number) => {
    if (step !== 'Writing' || done < total || passes++ > 0) return;
    rmSync(options.out, { recursive: true });
    renameSync(other, options.out);
  };
  await build({ ...options, onProgress });
  expect([passes, snapshot(options.out)]).toEqual([2, (await fresh(options)).files]);
});
