import { describe, expect, it } from 'vitest';
import { RULES } from '../../src/diagnostics/rules.ts';
import { ROOT, startTrackbook, trackbook } from '../support/cli.ts';
import { type Config, type Files, makeTrack, read, snapshot, uuid } from '../support/fixture.ts';
import { ABOUT, siteWith } from '../support/site.ts';

const MOORING = 'exercises/concept/mooring';

describe('rules', () => {
  it.each<[string, Files, ((config: Config) => unknown)?]>([
    ['unknown-concept', {}, (config) => config.exercises.practice[0].practices.push('nets')],
    ['untaught-concept', {}, (config) => config.exercises.practice[0].prerequisites.push('flags')],
    ['twice-taught-concept', {}, (config) => config.exercises.concept[3].concepts.push('sails')],
    ['duplicate-slug', {}, (config) => config.concepts.push({ ...config.concepts[1], uuid: uuid() })],
    ['missing-folder', {}, (config) => config.concepts.push({ slug: 'nets', name: 'Nets', uuid: uuid() })],
    ['invalid-uuid', {}, (config) => (config.concepts[0].uuid = 'abc')],
    ['duplicate-uuid', {}, (config) => (config.concepts[0].uuid = config.exercises.practice[0].uuid)],
    ['duplicate-value', {}, (config) => config.exercises.practice[0].practices.push('knots')],
    ['invalid-value', {}, (config) => (config.exercises.practice[0].difficulty = 11)],
    ['invalid-slug', {}, (config) => (config.slug = 'Sailor_2')],
    [
      'missing-author',
      {
        'exercises/practice/rowing/.articles/config.json': {
          articles: [{ uuid: uuid(), slug: 'speed', title: 'T', blurb: 'B', authors: [] }],
        },
      },
    ],
    ['missing-key', {}, (config) => delete config.online_editor],
    ['blurb-length', { 'concepts/knots/.meta/config.json': { blurb: 'a'.repeat(351), authors: [] } }],
    ['missing-file', { 'concepts/knots/links.json': undefined }],
    ['missing-file', { [`${MOORING}/mooring_test.py`]: undefined }],
    ['unreadable-file', { [ABOUT]: undefined, [`${ABOUT}/inside`]: '' }],
    ['unlisted-folder', { 'exercises/practice/extra/a.py': '' }],
    ['unlisted-folder', { 'exercises/practice/rowing/.approaches/extra/content.md': 'x' }],
    ['snippet-length', { 'exercises/practice/rowing/.approaches/oars/snippet.txt': 'a\n'.repeat(9) }],
    ['task-numbering', { [`${MOORING}/.docs/instructions.md`]: '## 1. A\n\n## 2. B\n\n## 4. C\n' }],
    [
      'untitled-introduction',
      {
        'concepts/knots/introduction.md': 'Text.',
        [`${MOORING}/.docs/introduction.md`]: '# Introduction\n\n## Knots\n\nText.\n',
      },
    ],
  ])('finds %s, and nothing else', async (rule, files, edit) => {
    expect((await siteWith(files, edit)).rules).toEqual([rule]);
  });

  it('has an entry in the manual for each, at its level', () => {
    const rows = read(ROOT, 'docs/manual/rules.md').matchAll(/^\| `([a-z-]+)` +\| (error|warning) /gm);
    expect(Object.fromEntries(Array.from(rows, ([, rule, level]) => [rule, level]))).toEqual(RULES);
  });
});

describe('check', () => {
  const warned = { [ABOUT]: '# About\n\nSee [a][b].\n' };

  it('shows the line with a caret and a fix, fails only with --strict, and writes nothing', async () => {
    const track = makeTrack(warned);
    const before = snapshot(track);
    const { status, stdout } = await startTrackbook(['check'], { cwd: track }).ended;
    expect(stdout).toBe(
      [
        ABOUT,
        '  3:5  warning  [b] has no definition, so it is shown as typed.  undefined-reference',
        '       3 | See [a][b].',
        '         |     ^',
        '    fix: Add a line "[b]: https://…".',
        '',
        '0 errors and 1 warning in 1 file.\n',
      ].join('\n'),
    );
    expect([status, (await trackbook('-t', track, 'check', '--strict')).status, snapshot(track)]).toEqual([
      0,
      1,
      before,
    ]);
  });

  it("prints the contract's JSON, even when config.json is broken", async () => {
    const report = JSON.parse((await trackbook('check', makeTrack(warned), '--format', 'json')).stdout);
    const finding = {
      track: 'sailor',
      file: ABOUT,
      line: 3,
      column: 5,
      severity: 'warning',
      rule: 'undefined-reference',
    };
    expect(report).toEqual({
      version: 1,
      diagnostics: [{ ...finding, message: expect.any(String), hint: expect.any(String) }],
    });
    const broken = await trackbook('check', makeTrack({ 'config.json': '{' }), '--format', 'json');
    expect([broken.status, JSON.parse(broken.stdout).diagnostics]).toMatchObject([1, [{ rule: 'invalid-json' }]]);
  });

  it("keeps a track's text from becoming a workflow command or a terminal code", async () => {
    const track = makeTrack({ 'content/a,b:c.md': '[a][b]' }, (config) =>
      config.exercises.practice[0].practices.push('x%\n::error::boo\x1b[2J ##[group]'),
    );
    const { stdout } = await startTrackbook(['check', '--format', 'github'], {
      cwd: track,
      env: { GITHUB_WORKSPACE: track },
    }).ended;
    for (const line of stdout.trimEnd().split('\n'))
      expect(line).toMatch(/^::(warning|error) file=[^,:]+,line=\d+,col=\d+,title=[a-z-]+::/);
    expect(stdout).toContain('x%25%0A::error::boo');
    expect(stdout).toContain('file=content/a%2Cb%3Ac.md,');
    const text = (await trackbook('check', track)).stdout;
    expect([text.includes('\x1b'), /^\s*::|##\[/m.test(text)]).toEqual([false, false]);
  });

  it('turns rules off, down and up by the configuration', async () => {
    const rules = { 'undefined-reference': 'error', 'missing-file': 'warning', 'unlisted-folder': 'off' };
    const site = await siteWith({
      ...warned,
      'docs/TESTS.md': undefined,
      'concepts/extra/about.md': '',
      'trackbook.json': { rules },
    });
    expect(site.diagnostics.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual([
      'undefined-reference error',
      'missing-file warning',
    ]);
  });
});
