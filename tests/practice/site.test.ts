import { readdirSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Cache } from '../../lib/pipeline/cache.js';
import { bytesOf } from '../../lib/pipeline/file-bytes.js';
import { scratch, write } from '../support/fixture.ts';
import { ANSWER, makePracticeTrack, SUMS } from '../support/practice.ts';
import { openSite, unsafeMarkup, valuesOf } from '../support/site.ts';

const HOSTILE = `"'></tb-editor><script>alert(1)</script><!--`;
const exercises = {
  sums: SUMS.js,
  off: { ...SUMS.js, meta: { test_runner: false } },
  files: { ...SUMS.js, test: { 'sums.spec.js': "import fs from 'fs';" } },
  nosy: { ...SUMS.js, test: { 'sums.spec.js': "import answer from './.meta/example.txt';" } },
  odd: {
    solution: { '"><img src=x onerror=alert(1)>.js': HOSTILE },
    test: { 'odd.spec.js': '// Neither .meta/example.txt nor copy.txt belongs in the page.' },
    meta: { custom: 'wrong' },
    others: { 'copy.txt': ANSWER },
  },
};
const track = makePracticeTrack('js', exercises, { indent_style: 'tab', indent_size: 'wide' });
const site = await openSite({ tracks: [track], site: 'https://example.org/' });
const editorOf = (slug: string) => `/tracks/js/exercises/${slug}/edit/`;

it('gives an editor, and a link to it, only to the exercises that can run', async () => {
  const editors = [editorOf('sums'), editorOf('odd')];
  expect(site.paths.filter((each) => each.endsWith('/edit/'))).toEqual(editors);
  for (const slug of Object.keys(exercises)) {
    const links = valuesOf(await site.page(`/tracks/js/exercises/${slug}/`), 'href');
    expect(links.includes(editorOf(slug)), slug).toBe(editors.includes(editorOf(slug)));
    expect(links).toContain(`/tracks/js/exercises/${slug}/${slug}.zip`);
  }
});

it('keeps editors out of the lists of pages', async () => {
  for (const file of ['/llms.txt', '/sitemap.xml', '/tracks/js/exercises/off/'])
    expect(await site.file(file)).not.toContain('/edit/');
  expect(site.record(editorOf('sums')).head.noindex).toBe(true);
});

it("hands over a track's files as text, and never an example", async () => {
  const main = (await site.page(editorOf('odd'))).find(({ tag }) => tag === 'main');
  const { files, indent } = JSON.parse(valuesOf(main.inside, 'data-setup')[0]);
  expect([unsafeMarkup(main.inside), files[0].text, indent]).toEqual([[], HOSTILE, { style: 'tab', size: 2 }]);
  for (const each of site.paths) expect(Buffer.from(await site.file(each)).includes(ANSWER), each).toBe(false);
});

it('publishes only the languages that it uses, and nothing with "practice": false', async () => {
  const ofEditor = (paths: string[]) => paths.filter((each) => /edit|runner|runtimes|sandbox/.test(each));
  expect(ofEditor(site.paths).join()).not.toMatch(/python|pyodide|ruby/);
  const python = makePracticeTrack('py', { sums: SUMS.py });
  expect(ofEditor((await openSite({ tracks: [python] })).paths).join()).toMatch(/runtimes\/pyodide-314\./);
  const without = await openSite({ tracks: [write(python, { 'trackbook.json': { practice: false } })] });
  expect(ofEditor(without.paths)).toEqual([]);
  expect(await without.file('/tracks/py/exercises/sums/')).not.toContain('/edit/');
});

it('compresses a runtime once, and again only if the cache is damaged', () => {
  const [folder, cacheFolder] = [write(scratch(), { runtime: 'first' }), scratch()];
  const file = { packageFile: path.join(folder, 'runtime'), id: 'a-1.0.0/runtime.gz', gzip: true };
  const published = () => String(gunzipSync(bytesOf(file, new Cache(cacheFolder, '1'))));
  expect(published()).toBe('first');
  write(folder, { runtime: 'second' });
  expect(published()).toBe('first');
  write(cacheFolder, { [readdirSync(cacheFolder)[0]]: 'damaged'.repeat(10) });
  expect(published()).toBe('second');
});
