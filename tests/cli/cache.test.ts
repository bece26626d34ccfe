import { cpSync, existsSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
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
