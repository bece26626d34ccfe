// Whatever is left out or read in doubt is reported, and what is private stays so.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folders } from '../../src/project/folders.ts';
import { readProject } from '../../src/project/read-project.ts';
import { makeTrack } from '../support/fixture.ts';
import { ABOUT, openSite, show, siteWith } from '../support/site.ts';

function read(track: string, options = {}) {
  const { project, diagnostics } = readProject({ tracks: [track], drafts: true, ...options }, new Folders());
  return {
    pages: project.freePages,
    found: diagnostics.map(({ rule, file, line }) => `${rule} ${file}:${line}`),
    diagnostics,
  };
}

describe('front matter', () => {
  const pageWith = (yaml: string) => read(makeTrack({ 'content/welcome.md': `---\n${yaml}\n---\n\nText.\n` }));

  it.each([
    ['draft_since: 2024\ndraft: true', { draft: true }],
    ['title_image: a.png\ntitle: 1.10', { title: '1.10' }],
    ['seo:\n  title: 2\n  draft: false\n"title": 1.10 # a note\ndraft: true', { title: '1.10', draft: true }],
    ['description: |\n  order: 1\norder: 2\ntitle:\n  1.10', { order: 2, title: '1.10' }],
    ['usual: &yes true\ndraft: *yes', { draft: true }],
    ['title: a: b\ndraft: True # not yet', { draft: true }],
  ])('reads %j by whole keys', (yaml, wanted) => expect(pageWith(yaml).pages).toMatchObject([wanted]));

  it('places a fault at its own key', () => {
    expect(pageWith('border: 1\norder: first').found).toEqual(['invalid-value content/welcome.md:3']);
  });
});

describe('what cannot be read', () => {
  /** Permissions do not bind root. */
  function asOrdinaryUser<Result>(track: string, action: () => Result) {
    if (process.geteuid() !== 0) return action();
    for (const folder of [path.dirname(track), process.env.TMPDIR]) chmodSync(folder, 0o755);
    process.seteuid(65_534);
    try {
      return action();
    } finally {
      process.seteuid(0);
    }
  }

  it.each([
    ['content', 0o000, 'content'],
    ['content/deep', 0o000, 'content/deep'],
    ['content/deep', 0o444, 'content/deep/a.md'],
    ['concepts/knots', 0o000, 'concepts/knots'],
  ])('reports the folder %s with mode %i', (folder, mode, reported) => {
    const track = makeTrack({ 'content/deep/a.md': 'Text.' });
    chmodSync(path.join(track, folder), mode);
    const { found } = asOrdinaryUser(track, () => read(track));
    chmodSync(path.join(track, folder), 0o755);
    expect(found).toContain(`unreadable-file ${reported}:1`);
  });

  it('reports a file and a folder whose names are not UTF-8', () => {
    const track = makeTrack();
    const latin1 = (name: string) => Buffer.concat([Buffer.from(`${track}/content/`), Buffer.from(name, 'latin1')]);
    writeFileSync(latin1('café.md'), 'Text.');
    mkdirSync(latin1('thé'));
    const message = expect.stringContaining('its name is not UTF-8');
    expect(read(track).diagnostics).toMatchObject([
      { file: 'content/caf\ufffd.md', message },
      { file: 'content/th\ufffd', message },
    ]);
  });
});

it('takes a decomposed name for the composed one, and still warns of letter case', async () => {
  const files = { ['concepts/knots/café.png'.normalize('NFD')]: 'png' };
  expect((await show('![a](café.png)', files)).found).toEqual([]);
  expect((await show('![a](Café.png)', files)).found).toEqual(['file-name-case 1:1']);
});

it('warns of a trackbook.json in another encoding', async () => {
  const site = await siteWith({ 'trackbook.json': Buffer.from('{ "title": "\xcf\xf0\xe8\xe2\xe5\xf2" }', 'latin1') });
  expect(site.found).toEqual(['text-encoding trackbook.json:1:13']);
});

it('reports a track slug in capitals', async () => {
  const site = await siteWith({ 'content/welcome.md': undefined }, (config) => (config.slug = 'Sailor'));
  expect(site.found).toEqual(['invalid-slug config.json:3:11']);
});

describe('.meta', () => {
  it.each(['![a](.meta/a.png)', '![a](x/../.META/a.png)', '[a](.meta/a.png)', '![a](%2Emeta/a.png)'])(
    'is not published through %s',
    async (markdown) => {
      const { site } = await show(markdown, { 'concepts/knots/.meta/a.png': 'png' });
      expect([site.paths.filter((file) => file.endsWith('a.png')), site.found]).toEqual([
        [],
        [`unsafe-path ${ABOUT}:1:1`],
      ]);
    },
  );

  it('is refused as the content folder, the logo or the stylesheet', async () => {
    const meta = 'exercises/concept/mooring/.meta';
    const track = makeTrack();
    await expect(openSite({ tracks: [track], content: path.join(track, meta) })).rejects.toThrow('never published');
    for (const config of [{ content: meta }, { logo: `${meta}/a.png` }, { css: `${meta}/a.css` }]) {
      const files = { 'trackbook.json': config, [`${meta}/a.png`]: 'png', [`${meta}/a.css`]: 'a{}' };
      await expect(siteWith(files)).rejects.toThrow('never published');
    }
  });
});

it('keeps control characters and brackets from breaking llms.txt', async () => {
  const site = await siteWith({
    'content/a (b).md': '---\ntitle: "A\\e[2J\\u202e"\ndescription: "B\\a\\nC"\n---\n\nText.',
  });
  expect(await site.file('/llms.txt')).toContain('- [A\ufffd\\[2J\ufffd](/docs/a%20%28b%29/): B\ufffd C\n');
});
