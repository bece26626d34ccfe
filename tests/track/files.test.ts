import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../src/track/folder.ts';
import { makeTrack, scratch, SECRET, write } from '../support/fixture.ts';
import { ABOUT, openSite, siteWith } from '../support/site.ts';

const KNOTS = '/tracks/sailor/concepts/knots/';
const META = 'concepts/knots/.meta/config.json';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('files as people save them', () => {
  const clean = {
    [ABOUT]: '# About\n\nA café’s knot.\n\n```text\na\nb\n```\n',
    [META]: '{\n"blurb": "Café’s", "authors": []\n}\n',
    'content/welcome.md': '---\ntitle: Café’s\n---\nText.\n',
  };
  const pagesOf = async (save: (text: string) => string | Buffer) => {
    const site = await siteWith(Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)])));
    return [await site.file(KNOTS), await site.file('/docs/welcome/'), site.found];
  };

  it.each([
    ['a byte-order mark', (text: string) => `\ufeff${text}`],
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['CR', (text: string) => text.replaceAll('\n', '\r')],
    ['UTF-16', (text: string) => utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', (text: string) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16],
    ['Windows-1252', (text: string) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1')],
  ])('gives the same pages with %s', async (_, save) => {
    expect(await pagesOf(save)).toEqual(await pagesOf((text) => text));
  });

  it.each([
    ['{ // why\n"blurb": "Kept", "authors": [] }', 'lenient-json', '1:3'],
    ['{"blurb": "Kept", "authors": [],\n}', 'lenient-json', '1:32'],
    ['{"blurb": "Lost", "authors": [], "blurb": "Kept"}', 'lenient-json', '1:34'],
    ['{"blurb": "Kept", "authors": "me"}', 'invalid-value', '1:30'],
  ])('reads what it can of %j', async (json, rule, place) => {
    const site = await siteWith({ [META]: json });
    expect(site.found).toEqual([`${rule} ${META}:${place}`]);
    expect(await site.file(KNOTS)).toContain('<p class="blurb">Kept</p>');
  });

  it('builds the page around JSON that is broken', async () => {
    const site = await siteWith({ [META]: '{\n  "blurb": "a"\n  "authors": []\n}' });
    expect(site.diagnostics).toMatchObject([
      { rule: 'invalid-json', line: 3, column: 3, message: expect.stringContaining('comma') },
    ]);
    expect(await site.file(KNOTS)).toContain('All about knots');
  });

  it('reads a name in the wrong letter case, and says so', async () => {
    const site = await siteWith({ [ABOUT]: undefined, 'concepts/knots/About.md': 'Found anyway.' });
    expect(site.found).toEqual(['file-name-case concepts/knots/About.md:1:1']);
    expect(await site.file(KNOTS)).toContain('Found anyway.');
  });

  it('says where a file seems to be in another code page', async () => {
    const site = await siteWith({ [ABOUT]: Buffer.from('A \xf3\xe7\xe5\xeb.', 'latin1') });
    expect(site.found).toEqual([`text-encoding ${ABOUT}:1:3`]);
  });

  it('says where a file mixes encodings', async () => {
    const site = await siteWith({ [ABOUT]: Buffer.concat([Buffer.from('é\n'), Buffer.from('a é', 'latin1')]) });
    expect(site.found).toEqual([`text-encoding ${ABOUT}:2:3`]);
  });
});

it('reads again only what a change can have touched', () => {
  const root = write(scratch(), { 'a/one': '1', 'b/two': '2' });
  const answers = (folder: Folder) => [
    String(folder.read('a/one')),
    String(folder.read('b/two')),
    folder.list('a'),
    folder.find('a/new/three').kind,
  ];
  const before = new Folder(root);
  expect(answers(before)).toEqual(['1', '2', ['one'], 'missing']);
  write(root, { 'a/one': 'changed', 'b/two': 'changed', 'a/New/three': '3' });
  const after = before.after([path.join(root, 'a/one'), path.join(root, 'a/New')]);
  expect(answers(after)).toEqual(['changed', '2', ['New', 'one'], 'file']);
});

it('reads a link again when its target has changed', () => {
  const root = write(scratch(), { 'a/target': 'old', 'b/other': '' });
  symlinkSync('../a/target', path.join(root, 'b/link'));
  const before = new Folder(root);
  expect(String(before.read('b/link'))).toBe('old');
  write(root, { 'a/target': 'new' });
  expect(String(before.after([path.join(root, 'a/target')]).read('b/link'))).toBe('new');
});

describe('untrusted paths', () => {
  it('follows a link within the track, but none that leaves it or leads to a solution', async () => {
    const track = makeTrack({
      [ABOUT]: undefined,
      'concepts/sails/about.md': undefined,
      'concepts/tides/about.md': undefined,
    });
    symlinkSync(path.join(write(scratch(), { 'a.md': SECRET }), 'a.md'), path.join(track, ABOUT));
    symlinkSync('../../exercises/concept/mooring/.meta/exemplar.py', path.join(track, 'concepts/sails/about.md'));
    symlinkSync('../charts/about.md', path.join(track, 'concepts/tides/about.md'));
    const site = await openSite({ tracks: [track] });
    expect(site.rules).toEqual(['unsafe-path', 'unsafe-path']);
    expect(site.diagnostics.map(({ message }) => message).join()).toContain('leads outside the track');
    expect(await site.file('/tracks/sailor/print/')).not.toContain(SECRET);
    expect(await site.file('/tracks/sailor/concepts/tides/')).toContain('All about charts');
  });

  it('gives no page to a slug or a path that climbs out', async () => {
    const docs = ['../outside.md', '/etc/a.md', 'exercises/concept/mooring/.meta/design.md'].map((file, index) => ({
      slug: `d${index}`,
      path: file,
    }));
    const site = await siteWith({ 'docs/config.json': { docs } }, (config) =>
      config.concepts.push({ ...config.concepts[0], slug: '../../up' }),
    );
    expect(site.rules.filter((rule) => /unsafe|slug/.test(rule))).toEqual([
      'invalid-slug',
      'unsafe-path',
      'unsafe-path',
      'unsafe-path',
    ]);
    expect(site.paths.filter((file) => /\.\.|\/d\d\//.test(file))).toEqual([]);
  });
});
