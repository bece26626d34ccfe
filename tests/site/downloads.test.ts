import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { type Files, makeTrack, read, SECRET, write } from '../support/fixture.ts';
import { openSite, siteWith, withTag } from '../support/site.ts';

const T = '/tracks/sailor';
const MOORING = 'exercises/concept/mooring';
const ROWING = 'exercises/practice/rowing';
const USUAL = ['.exercism/config.json', 'HELP.md', 'HINTS.md', 'README.md', 'rowing.py', 'rowing_test.py'];

const inRowing = (files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${ROWING}/${name}`, text]));
const named = (names: string) =>
  inRowing(
    Object.fromEntries(
      names
        .trim()
        .split(/\s+/)
        .map((name) => [name, 'text']),
    ),
  );
const listing = (more: object) =>
  inRowing({
    '.meta/config.json': {
      blurb: 'Row.',
      authors: [],
      files: { solution: ['rowing.py'], test: ['rowing_test.py'], example: ['.meta/example.py'], ...more },
    },
  });

/** What the zip holds beyond the usual, and what is reported as left out. */
async function download(track: string) {
  const site = await openSite({ tracks: [track] });
  const zip = unzipSync(await site.file(`${T}/exercises/rowing/rowing.zip`));
  const names = Object.keys(zip).map((name) => name.replace('rowing/', ''));
  expect(names).toEqual(expect.arrayContaining(USUAL));
  const withheld = site.diagnostics.filter(({ rule }) => rule === 'withheld-file');
  return {
    site,
    zip,
    extra: names.filter((name) => !USUAL.includes(name)).sort(),
    withheld: withheld.map(({ subject }) => subject.path.slice(ROWING.length + 1)).sort(),
  };
}

describe('the steps', () => {
  it('assembles the README and the help', async () => {
    const site = await siteWith({
      [`${MOORING}/.docs/instructions.append.md`]: '# Instructions append\n\nOne more thing.\n',
      [`${MOORING}/.meta/config.json`]: {
        authors: ['a'],
        contributors: ['b'],
        source: 'A <book>',
        source_url: 'https://example.org/',
        files: { solution: ["it's here.py", '-rf', '$(x)'] },
      },
    });
    const readme = await site.file(`${T}/exercises/mooring/README.md`);
    expect(readme).toMatch(
      /^# Mooring\n\nWelcome.*HELP\.md.*HINTS\.md.*## Introduction\n\n## Knots.*## Instructions\n\nMooring is.*One more thing.*## Source.*- @a.*- @b.*A \\<book\\> - https:\/\/example.org\/\n$/s,
    );
    const submit = String.raw`exercism submit 'it'\''s here.py' ./-rf '$(x)'`;
    expect(await site.file(`${T}/exercises/mooring/HELP.md`)).toMatch(
      /Running the tests\n\nRun `sail test`.*Submitting.*Hail the harbour/s,
    );
    expect(withTag(await site.page(`${T}/exercises/mooring/`), 'pre').map(({ text }) => text)).toContain(submit);
  });

  it("keeps Exercism's tool out of the steps for the zip", async () => {
    const site = await siteWith({ 'exercises/shared/.docs/tests.md': undefined });
    const steps = (await site.page(`${T}/exercises/rowing/`)).filter(({ attributes }) => attributes.class === 'steps');
    expect(steps.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^(?!.*exercism).*rowing\.zip.*rowing_test\.py/s),
      expect.stringMatching(/exercism download.*exercism test.*exercism submit/s),
    ]);
    expect(await site.file(`${T}/exercises/rowing/HELP.md`)).toMatch(
      /rowing_test\.py\.\n\n## Submitting.*exercism download.*exercism test/s,
    );
  });

  it.each([
    [false, false],
    [{ sailor: false }, false],
    [{ other: false }, true],
  ])('offers that tool according to "onExercism": %j', async (onExercism, isOffered) => {
    const site = await siteWith({ 'trackbook.json': { onExercism } });
    const help = await site.file(`${T}/exercises/rowing/HELP.md`);
    const offers = [help, await site.file(`${T}/exercises/rowing/`)].map((text) =>
      /exercism (download|test|submit)/.test(text),
    );
    expect([offers, help]).toEqual([
      [isOffered, isOffered],
      expect.stringMatching(/sail test.*## Need to get help.*harbour/s),
    ]);
  });

  it("keeps a title's link in the README", async () => {
    const site = await siteWith(inRowing({ '.docs/instructions.md': '# On [oars](https://example.org/)\n\nRow.\n' }));
    expect(await site.file(`${T}/exercises/rowing/README.md`)).toContain(
      '## Instructions\n\nOn [oars](https://example.org/)\n\nRow.',
    );
  });
});

describe('the zip', () => {
  it('gives the configuration where Exercism does', async () => {
    const track = makeTrack(inRowing({ '.exercism/metadata.json': '{"handle":"maintainer"}' }));
    const { zip, extra } = await download(track);
    expect([strFromU8(zip['rowing/.exercism/config.json']), extra]).toEqual([
      read(track, ROWING, '.meta/config.json'),
      [],
    ]);
  });

  it('gives data whatever its name, and never a solution', async () => {
    const { extra, withheld } = await download(
      makeTrack({
        ...named('lib/helper.py data/example_input.txt example.py examples/fast/Rowing.hs'),
        ...inRowing({ 'copy.txt': `def rowing(): return "${SECRET}"\n` }),
      }),
    );
    expect([extra, withheld]).toEqual([
      ['data/example_input.txt', 'lib/helper.py'],
      ['example.py', 'examples/fast/Rowing.hs'],
    ]);
  });

  it('takes data for a solution when the stub is data of that kind', async () => {
    const files = {
      ...listing({ solution: ['rowing.py', 'plan.yaml'] }),
      ...named('plan.yaml example.yaml example.csv'),
    };
    const { extra, withheld } = await download(makeTrack(files));
    expect([extra, withheld]).toEqual([['example.csv', 'plan.yaml'], ['example.yaml']]);
  });

  it('leaves out leftovers and secrets with no git, and reports what a track could have meant', async () => {
    const { extra, withheld, site } = await download(
      makeTrack({
        ...named(`.venv/bin/python node_modules/a/b.js .rowing.py.swp rowing.py~ #rowing.py# .DS_Store
          target/debug/a build/a.o .envrc .env.local deploy.pem src/build/kept.py bin/kept.py`),
        ...inRowing({
          '.npmrc': '//example.org/:_authToken=hunter2\n',
          'kept/.npmrc': 'audit=false\n//example.org/:_authToken=${TOKEN}\n',
          'notes.txt': '-----BEGIN OPENSSH PRIVATE KEY-----',
        }),
      }),
    );
    expect(extra).toEqual(['bin/kept.py', 'kept/.npmrc', 'src/build/kept.py']);
    expect(withheld).toEqual(['.env.local', '.envrc', '.npmrc', 'build', 'deploy.pem', 'notes.txt', 'target']);
    expect(JSON.stringify(site.diagnostics)).not.toContain('hunter2');
  });

  it('gives a listed file whatever its name, unless it is private', async () => {
    const { extra, withheld } = await download(
      makeTrack({
        ...named(
          'build/setup.py build/a.o node_modules/own.js node_modules/b.js example_test.py key.pem .meta/notes.py',
        ),
        ...listing({
          editor: ['build/setup.py', 'node_modules/own.js', 'example_test.py', 'key.pem', '.meta/notes.py'],
        }),
      }),
    );
    expect(extra).toEqual(['build/setup.py', 'example_test.py', 'key.pem', 'node_modules/own.js']);
    expect(withheld).toEqual(['.meta/notes.py', 'build/a.o']);
  });

  const IGNORING = {
    '.gitignore': '*.log\n*.jar\n*_test.py\n/exercises/*/*/cache/\n',
    ...inRowing({ '.gitignore': '!kept.log\n' }),
    ...named('a.log kept.log cache/a tools/wrapper.jar'),
  };

  it('honours .gitignore files with no repository, and says so', async () => {
    const { extra, withheld } = await download(makeTrack(IGNORING));
    expect([extra, withheld]).toEqual([
      ['.gitignore', 'kept.log'],
      ['a.log', 'cache', 'tools/wrapper.jar'],
    ]);
  });

  it.each(['2', '4'])(
    'gives what is checked in, by an index of version %s, and passes over the ignored',
    async (version) => {
      const track = makeTrack({ ...IGNORING, ...named('build/setup.py build/a.log mine.txt') });
      const git = (...args: string[]) => execFileSync('git', args, { cwd: track, stdio: 'ignore' });
      git('init');
      git('add', '--force', 'concepts', `${ROWING}/tools`, `${ROWING}/build/setup.py`);
      git('update-index', '--index-version', version);
      write(track, { '.git/info/exclude': 'mine.txt\n' });
      const { extra, withheld } = await download(track);
      expect([extra, withheld]).toEqual([['.gitignore', 'build/setup.py', 'kept.log', 'tools/wrapper.jar'], []]);
    },
  );

  it('stops at its limit, with the listed and the smaller files in it', async () => {
    const sized = (megabytes: number) => new Uint8Array(megabytes * 2 ** 20);
    const { extra, site } = await download(
      makeTrack(inRowing({ 'a.dat': sized(13), 'b.dat': sized(12), 'c.dat': 'c' })),
    );
    expect(extra).toEqual(['b.dat', 'c.dat']);
    expect(site.diagnostics).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringMatching(/24 MB.*a\.dat/) },
    ]);
  });

  it.each(['a\nrm -rf ~', 'a\x1b[2J.py', '../racing/racing.py', 'a/../../b', '/etc/passwd', 'a\\b', 'a\u202e.py'])(
    'keeps the listed name %j out of the zip and the submit command',
    async (name) => {
      const onDisk = name.includes('/') ? {} : inRowing({ [name]: 'text' });
      const { extra, site } = await download(makeTrack({ ...onDisk, ...listing({ solution: ['rowing.py', name] }) }));
      expect([extra, site.rules]).toEqual([[], expect.arrayContaining(['unsafe-path'])]);
      expect(site.record(`${T}/exercises/rowing/`).solving.commands.submit).toBe('exercism submit rowing.py');
    },
  );

  it('reports a linked folder and a link that leads nowhere', async () => {
    const track = makeTrack(named('lib/a.py'));
    symlinkSync('lib', path.join(track, ROWING, 'again'));
    symlinkSync('gone', path.join(track, ROWING, 'broken'));
    const { extra, site } = await download(track);
    expect([extra, site.found]).toEqual([
      ['lib/a.py'],
      [`unsafe-path ${ROWING}/again:1:1`, `unreadable-file ${ROWING}/broken:1:1`],
    ]);
  });
});
