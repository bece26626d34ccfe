import { existsSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { buildInto, ROOT, startTrackbook, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, SECRET, snapshot } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

it('has --help and --version', async () => {
  expect((await trackbook('--help')).stdout).toMatch(/build.*dev.*preview.*check.*generate.*new.*info/s);
  expect(await trackbook('--version')).toMatchObject({
    status: 0,
    stdout: `${JSON.parse(read(ROOT, 'package.json')).version}\n`,
  });
});

it.each([
  '',
  'bulid',
  'build --nope',
  'build --site example.org',
  'build --base ../up',
  'dev --port x',
  'check --format xml',
  'info a b',
])('takes "%s" for wrong usage', async (args) => {
  expect(await trackbook(...args.split(' ').filter(Boolean))).toMatchObject({ status: 2, stdout: '' });
});

it.each<[string, () => string[], RegExp]>([
  ['a folder that is no track', () => [scratch()], /is not a track: it has no config.json/],
  ['a missing folder', () => ['nowhere'], /nowhere does not exist/],
  ['broken JSON', () => [makeTrack({ 'config.json': '{\n"slug" 1}' })], /config.json:2:8: This is not valid JSON/],
  ["another tool's config.json", () => [makeTrack({ 'config.json': { name: 'x' } })], /"slug" is missing/],
  ['two tracks with one slug', () => [makeTrack(), makeTrack()], /both have the slug "sailor"/],
  ['a missing content folder', () => [makeTrack(), '--content', 'nowhere'], /nowhere is not a folder/],
  [
    'a misspelt setting',
    () => [makeTrack({ 'trackbook.json': { titel: 'x' } })],
    /trackbook.json:2:12: "titel" is not a setting.*"title"/s,
  ],
  ['a wrong setting', () => [makeTrack({ 'trackbook.json': { accent: 'red;}' } })], /"accent" should be a colour/],
  ['a stylesheet from outside', () => [makeTrack({ 'trackbook.json': { css: '../a.css' } })], /is not in the folder/],
])('fails on %s with one message', async (_, args, message) => {
  const cwd = scratch();
  const { status, stderr } = await startTrackbook(['build', ...args()], { cwd }).ended;
  expect(stderr).toMatch(/^error: .*\n {2}fix: .*\n$/);
  expect(stderr).toMatch(message);
  expect([status, existsSync(path.join(cwd, 'dist'))]).toEqual([1, false]);
});

it('publishes despite a diagnostic, and fails on it only with --strict, changed or not', async () => {
  const [track, out] = [makeTrack({ [ABOUT]: '[a][b]' }), scratch()];
  const before = snapshot(track);
  const first = await trackbook('build', track, '--out', out);
  expect(first).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Built 33 pages .* 1 warning/),
    stderr: expect.stringContaining('undefined-reference'),
  });
  const again = await trackbook('build', track, '--out', out, '--strict');
  expect(again).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Nothing changed/),
    stderr: expect.stringContaining('undefined-reference'),
  });
  expect(snapshot(track)).toEqual(before);
});

it('puts no solution or design note in any file, zips and search index included', async () => {
  const opened = Object.entries(snapshot(await buildInto(makeTrack(), '--drafts'))).map(([name, content]) => {
    const bytes = Buffer.from(content, 'latin1');
    if (name.endsWith('.zip')) return [name, Buffer.concat(Object.values(unzipSync(bytes))).toString()];
    if (!/search.*\/tracks\/\w+\.json$/.test(name)) return [name, content];
    const packed = JSON.parse(content).flatMap(({ files }) => Object.entries(files));
    const indexes = packed.filter(([file]) => file.endsWith('.pf_index'));
    return ['terms.pf_index', indexes.map(([, data]) => gunzipSync(Buffer.from(data, 'base64'))).join()];
  });
  const holding = (text: string) =>
    opened.filter(([, content]) => content.includes(text)).map(([name]) => path.extname(name));
  expect(holding('Cast off')).toEqual(expect.arrayContaining(['.html', '.zip', '.json']));
  expect(holding('cast')).toContain('.pf_index');
  // The index holds only the stem of a word.
  expect(holding(SECRET.replace(/ion$/, ''))).toEqual([]);
});

describe('configuration', () => {
  const config = { title: 'Harbour School', logo: 'logo.png', accent: '#aa3300', css: 'extra.css', base: 'from-file' };
  const files = { 'trackbook.json': config, 'logo.png': 'logo', 'extra.css': 'main{margin:1px}' };

  it('styles the site, and gives way to flags', async () => {
    const track = makeTrack(files);
    const out = await buildInto(track);
    const home = read(out, 'index.html');
    const linked = (pattern: RegExp) => read(out, pattern.exec(home)![1]);
    expect(home).toContain('<title>Sailor · Harbour School</title>');
    expect([linked(/src="\/from-file\/([^"]+logo.png)/), linked(/href="\/from-file\/([^"]+custom[^"]+)/)]).toEqual([
      'logo',
      expect.stringMatching(/margin:1px.*#aa3300/s),
    ]);
    expect(read(await buildInto(track, '--base', '/flag'), 'index.html')).toContain(
      'href="/flag/tracks/sailor/concepts/"',
    );
  });

  it('ships a JSON Schema of every setting', () => {
    const { properties, additionalProperties } = JSON.parse(read(ROOT, 'lib/schema.json'));
    expect([Object.keys(properties), additionalProperties]).toEqual([
      expect.arrayContaining([...Object.keys(config), 'rules']),
      false,
    ]);
  });
});

it('gives the same bytes in any folder, time zone, locale and number of workers, and for each spelling of the base', async () => {
  const build = async (base: string, workers: string, env: Record<string, string>) => {
    const cwd = makeTrack({
      'config.json': read(original, 'config.json'),
      [ABOUT]: read(ROOT, 'content/markdown-by-example.md'),
    });
    await startTrackbook(['build', '--no-cache', '--base', base, '--workers', workers], { cwd, env }).ended;
    return snapshot(path.join(cwd, 'dist'));
  };
  const original = makeTrack();
  const first = await build('learn', '1', { TZ: 'UTC' });
  expect(Object.keys(first)).toContain('_trackbook/search/catalogue.json');
  expect(await build('/learn', '2', { TZ: 'Pacific/Auckland', LC_ALL: 'tr_TR.UTF-8' })).toEqual(first);
  expect(await build('/learn/', '4', { TZ: 'America/Lima' })).toEqual(first);
});
