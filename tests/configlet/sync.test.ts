import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadCatalogue } from '../../src/configlet/catalogue.ts';
import { Specs } from '../../src/configlet/specs.ts';
import { syncFilePaths, syncMetadata } from '../../src/configlet/sync/files.ts';
import { decideAll, loadTestList, withDecisions } from '../../src/configlet/sync/tests.ts';
import { Folder } from '../../src/track/folder.ts';
import { type Files, read, snapshot, write } from '../support/fixture.ts';
import { commitAll, crlf, exercismTrack, isolated, makeSpecs, ROWING, runIn, runOnTerminal } from './support.ts';

const TESTS = `${ROWING}/.meta/tests.toml`;
const META = `${ROWING}/.meta/config.json`;
const INSTRUCTIONS = `${ROWING}/.docs/instructions.md`;

describe('tests.toml', () => {
  function synced(files: Files, isIncluded = true) {
    const list = loadTestList(new Folder(exercismTrack(files)), 'rowing', new Specs(makeSpecs()).testCases('rowing'));
    return withDecisions(list, decideAll(list, isIncluded));
  }

  it('lists the cases in order, and excludes one that is replaced', () => {
    expect(synced({ [TESTS]: '# Ours\n\n[aa]\ndescription = "old"\ninclude = true\n' })).toBe(
      [
        '# Ours\n',
        '[aa]\ndescription = "one oar"\ninclude = false\n',
        '[bb]\ndescription = "two oars -> in \\"step\\""\n',
        '[cc]\ndescription = "two oars -> again"\nreimplements = "aa"\n',
      ].join('\n'),
    );
  });

  it('excludes only the missing cases', () => {
    const tables = synced({ [TESTS]: '[aa]\n' }, false).split('\n\n');
    expect(tables.map((table) => table.includes('include = false'))).toEqual([false, true, true]);
  });

  it('keeps all that maintainers added', () => {
    const own = "comment = '''\n[not a table] # nor a comment\n'''\nsizes = [\n  1, # small\n]";
    const text = synced({
      [TESTS]: `[mine]\nx = 1\n\n# Too slow\n[bb] # really\n# Until 2.0\ninclude = false # agreed\n${own}\n`,
    });
    expect(text).toContain('# Too slow\n[bb] # really\ndescription = "two oars -> in \\"step\\""\n');
    expect(text).toContain(`# Until 2.0\ninclude = false # agreed\n${own}\n`);
    expect(text).toMatch(/\n\n\[mine\]\nx = 1\n$/);
  });

  it("starts a new file with the header of the track's others", () => {
    const other = '# As usual\n\n[x]\n';
    const files = Object.fromEntries(['racing', 'diving'].map((slug) => [TESTS.replace('rowing', slug), other]));
    expect(synced(files)).toMatch(/^# As usual\n\n\[aa\]/);
  });

  it.each([
    ['[aa]\ndescription = "open\n', /tests.toml:2:\d+: This is not valid TOML/],
    ['aa = { include = false }\n', /tests.toml:1:1: This test case does not start as a table/],
    ['[bb]\n[aa.notes]\n', /tests.toml:2:1: This test case does not start as a table/],
    ['[aa]\ninclude = "no"\n', /tests.toml:2:1: "include" should be true or false/],
  ])('refuses %j', (toml, message) => {
    expect(() => synced({ [TESTS]: toml })).toThrow(message);
  });
});

describe('.meta/config.json', () => {
  const catalogueWith = (meta?: string | object) =>
    loadCatalogue(
      exercismTrack({ [META]: meta }, (config) => (config.files.editor = ['%{pascal_slug}.h'])),
      'rowing',
    );
  const withMetadata = (meta?: string | object) => {
    const catalogue = catalogueWith(meta);
    return syncMetadata(catalogue, catalogue.exercises[0], new Specs(makeSpecs()));
  };

  it('takes the metadata, and keeps the other keys in their order', () => {
    const [{ content }] = withMetadata({ mine: 1, source_url: 'https://example.org', blurb: 'Old', authors: ['me'] });
    expect(Object.entries(JSON.parse(content))).toEqual([
      ['mine', 1],
      ['blurb', 'Row a boat.'],
      ['authors', ['me']],
      ['files', { solution: [], test: [], example: [] }],
      ['source', 'The "sea"'],
    ]);
    expect(withMetadata(content)).toEqual([]);
  });

  it('fills only the empty lists of files', () => {
    const catalogue = catalogueWith({ files: { solution: ['mine.py'], test: [''] } });
    const [{ content }] = syncFilePaths(catalogue, catalogue.exercises[0]);
    const files = {
      solution: ['mine.py'],
      test: ['rowing_test.py'],
      example: ['.meta/example.py'],
      editor: ['Rowing.h'],
    };
    expect(content).toBe(`${JSON.stringify({ authors: [], files, blurb: '' }, null, 2)}\n`);
  });

  it.each(['{', '[]', '{} // why', '{"a": 1, "a": 2}'])('never rewrites %j', (meta) => {
    expect(() => withMetadata(meta)).toThrow(/config\.json:1:/);
  });
});

describe('sync', () => {
  it('shows each diff and fails, until it may write', async () => {
    const track = exercismTrack({ [INSTRUCTIONS]: crlf('# Instructions\n\nOld.\n'), [META]: undefined });
    const sync = (flags: string) => runIn(track, `sync --prob-specs-dir ${makeSpecs()}${flags}`);
    const before = snapshot(track);
    const { status, stdout } = await sync('');
    expect(status).toBe(1);
    for (const line of ['-Old.\n+Row.', '+A boat.', '+  "blurb": "Row a boat.",', '+[bb]'])
      expect(stdout).toContain(line);
    expect(await sync(' -u --docs')).toMatchObject({ status: 1, stderr: expect.stringContaining('--yes') });
    expect(await sync(' -u --tests')).toMatchObject({ status: 1, stderr: expect.stringContaining('--tests include') });
    expect([(await sync(' -uy')).status, snapshot(track)]).toEqual([2, before]);

    expect((await sync(' -uy --docs --filepaths --metadata --tests i')).status).toBe(0);
    expect(read(track, INSTRUCTIONS)).toBe(crlf('# Instructions\n\nRow.\n'));
    expect(JSON.parse(read(track, META))).toMatchObject({ blurb: 'Row a boat.', files: { solution: ['rowing.py'] } });
    expect(await sync(' -v quiet')).toMatchObject({ status: 0, stdout: '' });
  });

  it('asks about each missing case on a terminal', async () => {
    const track = exercismTrack();
    const { status } = await runOnTerminal(track, `sync -u --tests --prob-specs-dir ${makeSpecs()}`, 'y\ns\nn\n');
    expect([status, read(track, TESTS).match(/^(\[.*|include.*)$/gm)]).toEqual([
      1,
      ['[aa]', '[cc]', 'include = false'],
    ]);
  });

  it('clones once, updates the clone, and leaves it alone when offline', async () => {
    const [track, upstream] = [exercismTrack(), commitAll(makeSpecs())];
    const env = isolated(upstream);
    expect((await runIn(track, 'sync --docs -uy', env)).status).toBe(0);
    commitAll(write(upstream, { 'exercises/rowing/description.md': '# Description\n\nRow harder.\n' }));
    expect((await runIn(track, 'sync --docs -o', env)).status).toBe(0);
    expect((await runIn(track, 'info', env)).stdout).toContain('bailing');
    expect(await runIn(track, 'sync --docs', env)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('+Row harder.'),
    });
  });

  it('says what to do with no clone and no way to make one, and needs none for file paths', async () => {
    const [track, env] = [exercismTrack(), isolated()];
    const advice = { status: 1, stderr: expect.stringContaining('--prob-specs-dir') };
    expect(await runIn(track, 'sync --offline', env)).toMatchObject(advice);
    expect((await runIn(track, 'sync --filepaths', env)).status).toBe(0);
    expect(existsSync(path.join(env.XDG_CACHE_HOME, 'exercism'))).toBe(false);
    expect(await runIn(track, 'sync', env)).toMatchObject(advice);
    expect(readdirSync(path.join(env.XDG_CACHE_HOME, 'exercism/configlet'))).toEqual([]);
  });
});
