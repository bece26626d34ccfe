import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { withoutTrailingCommas } from '../../src/authoring/json-tokens.ts';
import { repairFences, repairReferences } from '../../src/markdown/repairs.ts';
import { trackbook } from '../support/cli.ts';
import { makeTrack, read, snapshot } from '../support/fixture.ts';

const everyLine = (text: string) => new Set(text.split('\n').map((_, index) => index + 1));
const note = (body: string) => `~~~~exercism/note\n${body}\n~~~~\n`;

describe('repairs', () => {
  it.each([
    ['~~~~exercism-note', '~~~~exercism/note'],
    ['- ``` @exercism/cuation ', '- ``` exercism/caution '],
    ['> ~~~exercism/warning', '> ~~~exercism/caution'],
    ['```note', '```exercism/note'],
    ['~~~exercism/note Mind this', undefined],
    ['~~~exercism/aside', undefined],
    ['~~~exercism', undefined],
  ])('spells the fence %j as %j', (before, after = before) => {
    expect(repairFences(before, new Set([1]))).toBe(after);
  });

  it.each([
    ['moves a definition in', `${note('[a][B]')}\n[b]: /x "T"\n`, note('[a][B]\n\n[b]: /x "T"')],
    [
      'copies one that is used outside',
      `[b]\n\n${note('[b]')}\n[b]: /x\n`,
      `[b]\n\n${note('[b]\n\n[b]: /x')}\n[b]: /x\n`,
    ],
    [
      'gives two their own',
      `[b]: /x\n${note('[b]')}${note('![b]')}`,
      `${note('[b]\n\n[b]: /x')}${note('![b]\n\n[b]: /x')}`,
    ],
    ['moves one out', `[b]\n\n${note('Hi\n\n[b]: /x')}`, `[b]\n\n${note('Hi')}\n[b]: /x\n`],
    [
      'indents it in a list, beside another',
      '- ~~~exercism/note\n  [b] [c]\n  ~~~\n\n[b]: /x\n[c]:\n  /y\n',
      '- ~~~exercism/note\n  [b] [c]\n\n  [b]: /x\n  [c]:\n    /y\n  ~~~\n',
    ],
    [
      'copies one that keeps two lists apart',
      `- a\n\n[b]: /x\n\n- c\n\n${note('[b]')}`,
      `- a\n\n[b]: /x\n\n- c\n\n${note('[b]\n\n[b]: /x')}`,
    ],
    ['leaves an admonition that ends in open code', `${note('[b]\n```')}\n[b]: /x\n`, undefined],
    ['leaves one that is never closed', '[b]: /x\n\n~~~exercism/note\n[b]\n', undefined],
    ['leaves a choice of two', `[b]\n\n${note('[b]: /x')}${note('[b]: /y')}`, undefined],
  ])('%s', (_, before, after = before) => {
    expect(repairReferences(before, everyLine(before))).toBe(after);
  });

  it('removes trailing commas, and none in a text or a comment', () => {
    expect(withoutTrailingCommas('{"a": [",]", 1, /* ,] */ ], // ,}\n}')).toBe('{"a": [",]", 1 /* ,] */ ] // ,}\n}');
  });
});

describe('check --fix', () => {
  const CONCEPT = 'concepts/knots/introduction.md';
  const INTRODUCTION = 'exercises/concept/mooring/.docs/introduction.md';
  const LINKS = 'concepts/sails/links.json';

  it('makes every repair in one run, changes no other byte, and then has nothing to do', async () => {
    const track = makeTrack({
      [CONCEPT]:
        '\ufeff# Introduction\r\n\r\nTie. \n\r\n~~~exercism-note\r\n[a]\r\n~~~\r\n\r\n[a]: https://example.org\r\n',
      [LINKS]: '[\r\n\t{"url": "https://example.org", "description": "A",},\n]',
    });
    const before = snapshot(track);
    const { status, stdout, stderr } = await trackbook('check', track, '--fix', '--strict', '--format', 'json');
    expect([status, JSON.parse(stdout).diagnostics, stderr.match(/^Fixed /gm)?.length]).toEqual([0, [], 4]);
    expect(read(track, CONCEPT)).toBe(
      '\ufeff# Introduction\r\n\r\nTie. \n\r\n~~~exercism/note\r\n[a]\r\n\r\n[a]: https://example.org\r\n~~~\r\n',
    );
    expect(read(track, LINKS)).toBe('[\r\n\t{"url": "https://example.org", "description": "A"}\n]');
    expect(read(track, INTRODUCTION)).toContain('~~~exercism/note\n[a]\n\n[a]: https://example.org\n~~~\n');
    const after = snapshot(track);
    expect(Object.keys(after).filter((file) => after[file] !== before[file])).toEqual([CONCEPT, LINKS, INTRODUCTION]);
    expect([(await trackbook('check', track, '--fix')).stdout, snapshot(track)]).toEqual([
      'No problems found.\n',
      after,
    ]);
  });

  it('leaves broken JSON, another encoding, a link, and what a rule that is off would find', async () => {
    const track = makeTrack({
      [LINKS]: '[{},',
      'concepts/tides/about.md': Buffer.from('Café\n\n~~~exercism-note\nHi\n~~~\n', 'latin1'),
      'concepts/charts/about.md': undefined,
      'elsewhere.md': '~~~exercism-note\nHi\n~~~\n',
      [INTRODUCTION]: 'By hand\n',
      'trackbook.json': { rules: { 'stale-template': 'off' } },
    });
    symlinkSync('../../elsewhere.md', path.join(track, 'concepts/charts/about.md'));
    const before = snapshot(track);
    const { status, stdout } = await trackbook('check', track, '--fix');
    expect([status, stdout.match(/unknown-admonition/g)?.length, snapshot(track)]).toEqual([1, 2, before]);
  });
});
