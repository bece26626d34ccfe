import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { diffLines } from 'diff';
import { describe, expect, it } from 'vitest';
import { appendToList } from '../../src/authoring/append-json.ts';
import { trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot } from '../support/fixture.ts';
import { openSite } from '../support/site.ts';

const INTRODUCTION = 'exercises/concept/mooring/.docs/introduction.md';

describe('generate', () => {
  it('shows a diff and fails, until --update writes the file', async () => {
    const track = makeTrack({ [INTRODUCTION]: '# Introduction\n\nOld.\n' });
    const stale = await trackbook('generate', track);
    expect([stale.status, read(track, INTRODUCTION)]).toEqual([1, '# Introduction\n\nOld.\n']);
    expect(stale.stdout).toMatch(/^-Old\.\n\+## Knots$/m);
    expect((await trackbook('generate', '-t', track, '-e', 'rigging')).status).toBe(0);
    expect((await trackbook('generate', '-t', track, '-u', '-e', 'mooring')).status).toBe(0);
    expect(read(track, INTRODUCTION)).toBe(read(makeTrack(), INTRODUCTION));
    expect((await trackbook('generate', track)).status).toBe(0);
  });

  it('fails on a broken template or an unknown exercise, and changes nothing', async () => {
    const track = makeTrack({ [`${INTRODUCTION}.tpl`]: '%{concept:nets}' });
    const before = snapshot(track);
    expect(await trackbook('generate', track, '--update')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('invalid-template'),
    });
    expect(await trackbook('generate', track, '-e', 'moring')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean "mooring"?'),
    });
    expect(snapshot(track)).toEqual(before);
  });

  it('does not write through a link', async () => {
    const [track, outside] = [makeTrack({ [INTRODUCTION]: undefined }), scratch()];
    symlinkSync(path.join(outside, 'a.md'), path.join(track, INTRODUCTION));
    expect([(await trackbook('generate', track, '-u')).status, snapshot(outside)]).toEqual([1, {}]);
  });
});

describe('new', () => {
  it('scaffolds each kind without a fault, and only adds lines', async () => {
    const track = makeTrack();
    const before = read(track, 'config.json');
    for (const args of [
      'concept nets',
      'concept-exercise net-casting',
      'practice-exercise bailing',
      'approach sculling -e rowing',
      'article drag -e racing',
    ]) {
      expect(await trackbook('new', ...args.split(' '), '--track', track, '--author', 'trackbook'), args).toMatchObject(
        { status: 0 },
      );
    }
    const site = await openSite({ tracks: [track], drafts: true });
    expect(site.found).toEqual([]);
    const pages = [
      'concepts/nets',
      'exercises/net-casting',
      'exercises/bailing',
      'exercises/rowing/approaches/sculling',
      'exercises/racing/articles/drag',
    ];
    expect(site.paths).toEqual(expect.arrayContaining(pages.map((page) => `/tracks/sailor/${page}/`)));
    expect(diffLines(before, read(track, 'config.json')).filter(({ removed }) => removed)).toEqual([]);
    expect(snapshot(track)).toHaveProperty(['exercises/concept/net-casting/net_casting_test.py']);
  });

  it.each([
    ['concept knots', 1],
    ['concept unlisted', 1],
    ['concept ../up', 1],
    ['concept-exercise whaling', 1],
    ['approach a -e nowhere', 1],
    ['article a -e racing', 1],
    ['approach a', 2],
    ['lesson a', 2],
  ])('refuses "%s", and leaves nothing', async (args, status) => {
    const track = makeTrack({
      'concepts/unlisted/about.md': 'Mine',
      'exercises/practice/racing/.articles/config.json': '{',
    });
    const before = snapshot(track);
    expect([(await trackbook('new', ...args.split(' '), '-t', track)).status, snapshot(track)]).toEqual([
      status,
      before,
    ]);
  });

  it.each([
    [
      '{\r\n\t"a": [\r\n\t\t1 // one\r\n\t],\r\n\t"b": [1,  2]\r\n}',
      '{\r\n\t"a": [\r\n\t\t1, // one\r\n\t\t9\r\n\t],\r\n\t"b": [1,  2]\r\n}',
    ],
    ['\ufeff{\n    "a": []\n}\n', '\ufeff{\n    "a": [\n        9\n    ]\n}\n'],
    ['{\n  "b": 1\n}\n', '{\n  "b": 1,\n  "a": [\n    9\n  ]\n}\n'],
    ['{"a": 1}', undefined],
  ])('keeps the style of %j', (before, after) => {
    expect(appendToList(before, ['a'], 9)).toBe(after);
  });
});

it('prints counts, depth and gaps', async () => {
  const track = makeTrack({ 'exercises/practice/rowing/rowing_test.py': 'import rowing' });
  expect(JSON.parse((await trackbook('info', track, '--format', 'json')).stdout)).toEqual({
    version: 1,
    track: 'sailor',
    concepts: { published: 6, draft: 1 },
    exercises: {
      concept: { active: 4, beta: 0, wip: 0, deprecated: 0 },
      practice: { active: 2, beta: 0, wip: 1, deprecated: 1 },
    },
    approaches: 1,
    articles: 1,
    depth: 3,
    gaps: {
      unwritten: ['stars'],
      untaught: ['flags', 'stars'],
      unpractised: ['voyages', 'flags', 'tides', 'charts', 'stars'],
      neverRequired: ['voyages', 'flags', 'knots', 'sails', 'tides', 'charts', 'stars'],
      requiredButUnpractised: [],
      withoutHints: ['rowing', 'racing'],
    },
    editor: {
      runnable: 1,
      notRunnable: ['crossing', 'mooring', 'rigging', 'plotting', 'racing'].map((slug) => ({
        slug,
        reason: 'missing-import',
        message: `${slug}_test.py imports sail, which the runtime lacks`,
      })),
    },
  });
  expect((await trackbook('info', track)).stdout).toMatch(
    /2 active, 1 wip, 1 deprecated.*3 levels.*untaught: 2\n {2}flags, stars.*browser: 5\n {2}crossing: crossing_test/s,
  );
});
