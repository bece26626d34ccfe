import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildInto, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, write } from '../support/fixture.ts';
import { ABOUT, show, withTag } from '../support/site.ts';

const fence = (name: string, code: string) => `\`\`\`${name}\n${code}\n\`\`\`\n`;

async function coloursOf(name: string, code: string, files = {}) {
  const shown = await show(fence(name, code), files);
  expect([shown.code, shown.found]).toEqual([[code], []]);
  return withTag(shown.inside, 'span').map(({ attributes, text }) => `${attributes.class} ${text.trim()}`);
}

it.each([
  ['8th', ': twice \\ n -- n\n  2 n:* "a;" ;', ['k :', 'f twice', 'c \\ n -- n', 'n 2', 'f n:*', 's "a;"', 'k ;']],
  [
    'Arturo',
    'twice: function [n :integer] -> 2 * n ; "so"',
    ['f twice:', 'k function', 't :integer', 'k ->', 'n 2', 'c ; "so"'],
  ],
  [
    'unison',
    'twice : Nat\ntwice = match "--" with _ -- so',
    ['f twice', 't Nat', 'k match', 's "--"', 'k with', 'c -- so'],
  ],
])('colours %s', async (name, code, colours) => {
  expect(await coloursOf(name, code)).toEqual(colours);
});

describe('the languages setting', () => {
  const grammarOf = (match: string) => ({ scopeName: 'source.sail', patterns: [{ name: 'keyword', match }] });
  const withGrammar = (grammar: unknown, value = 'syntax/sail.json') => ({
    'trackbook.json': { languages: { Sail: value } },
    'syntax/sail.json': grammar as object,
  });

  it('maps a name to a known language, or to none', async () => {
    const files = { 'trackbook.json': { languages: { sail: 'Python', ruby: 'text' } } };
    expect(await coloursOf('SAIL', 'pass', files)).toEqual(['k pass']);
    expect(await coloursOf('ruby', 'def a', files)).toEqual([]);
  });

  it('maps a name to a grammar, and follows a change to it through the cache', async () => {
    const track = makeTrack({ ...withGrammar(grammarOf('hoist')), [ABOUT]: fence('sail', 'hoist jib') });
    const page = async () => read(await buildInto(track), 'tracks/sailor/concepts/knots/index.html');
    expect(await page()).toContain('<span class="k">hoist</span> jib');
    write(track, withGrammar(grammarOf('jib')));
    expect(await page()).toContain('hoist <span class="k">jib</span>');
  });

  it('takes a real grammar, whose patterns refer to one another', async () => {
    const { default: grammars } = await import('shiki/langs/ruby.mjs');
    expect(await coloursOf('sail', 'def hoist', withGrammar(grammars.at(-1)))).toEqual(['k def', 'f hoist']);
  });

  it.each([
    ['an unknown language', withGrammar({}, 'haskel'), /trackbook\.json:3:\d+.*"haskel" is not a known.*"haskell"/s],
    ['a missing grammar', withGrammar({}, 'sail.json'), /trackbook\.json:3:\d+.*no grammar at sail\.json/s],
    ['a path that leaves the folder', withGrammar({}, '../sail.json'), /no grammar at \.\.\/sail\.json/],
    ['a grammar in XML', withGrammar({}, 'sail.tmLanguage'), /not a JSON file.*converted/s],
    ['JSON that is no grammar', withGrammar({ name: 'Sail' }), /sail\.json:1:1.*not a TextMate grammar/s],
    ['a wrong pattern', withGrammar(grammarOf('(')), /"\(" in syntax\/sail\.json is not a regular/],
    [
      'a wrong rule',
      withGrammar({ scopeName: 's', patterns: [{ patterns: [null] }] }),
      /about\.md.*syntax\/sail\.json/s,
    ],
  ])('stops at %s, and names the file', async (_, files, message) => {
    const track = makeTrack({ ...files, [ABOUT]: fence('sail', 'hoist') });
    const { status, stderr } = await trackbook('build', track, '--out', path.join(scratch(), 'out'));
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
