import { expect, it } from 'vitest';
import { expandTemplate, findPlaceholders } from '../../src/track/template.ts';
import { siteWith, valuesOf, withTag } from '../support/site.ts';

const file = (text: string) => ({ track: 't', root: '/', path: 'f', text });

function expand(template: string, a: string, b = '# B\n\nb\n') {
  const concepts = new Map([
    ['a', { title: 'Ay', introduction: file(a) }],
    ['b', { title: 'Bee', introduction: file(b) }],
  ]);
  return expandTemplate(file(template), findPlaceholders(template), concepts, () => undefined)?.text;
}

it.each(['%{concept:a}', '%<concept:a>', '%{ concept : a }', '%<  concept: a >'])(
  'expands %s less its title',
  (placeholder) => {
    expect(expand(`# Intro\n\n${placeholder}\n\n\n`, '\n# Title\n\nText.\n\n')).toBe('# Intro\n\n## Ay\n\nText.\n');
  },
);

it('adds no heading below one of level two', () => {
  expect(expand('## Mine\n\n%{concept:a}', '# T\n\nText.')).toBe('## Mine\n\nText.\n');
});

it('deepens headings to six at most, outside fences and comments', () => {
  const kept = '```\n# a\n```\n~~~\n# b\n[x]: y\n~~~\n<!--\n# c\n-->';
  expect(expand('%{concept:a}', `# T\n\n## Two\n###### Six\n${kept}`)).toBe(`## Ay\n\n### Two\n###### Six\n${kept}\n`);
});

it('collects link definitions at the end, without repeats', () => {
  expect(expand('%{concept:a}\n\n%{concept:b}', '# A\n\none\n\n[x]: u\n\ntwo', '# B\n\n[x]: u\n[y]: v\nb')).toBe(
    '## Ay\n\none\n\n\n\ntwo\n\n## Bee\n\n\n\nb\n\n[x]: u\n[y]: v\n',
  );
});

it("leaves Elixir's maps alone", () => {
  expect(expand('%{a: 1} %{concept}', '')).toBe('%{a: 1} %{concept}\n');
});

const TEMPLATE = 'exercises/concept/mooring/.docs/introduction.md.tpl';
const PAGE = '/tracks/sailor/exercises/mooring/';

it('shows the expansion, with distinct anchors, and reports in the files that the author edits', async () => {
  const text = (url: string) => `# Introduction\n\n## Example\n\n###### Tiny\n\n[a][x]\n\n[x]: ${url}\n`;
  const site = await siteWith({
    [TEMPLATE]: '# Introduction\n\n%{concept:knots}\n\n%<concept:sails>\n',
    'concepts/knots/introduction.md': text('https://one.example/'),
    'concepts/sails/introduction.md': `${text('https://two.example/')}\nSee [b][gone].\n`,
  });
  const { inside } = (await site.page(PAGE)).find(({ attributes }) => attributes['data-source'] === TEMPLATE)!;
  expect([valuesOf(withTag(inside, 'h4'), 'id'), withTag(inside, 'h6').length]).toEqual([['example', 'example-1'], 2]);
  expect(site.found).toEqual([
    'conflicting-definition concepts/sails/introduction.md:9:1',
    'undefined-reference concepts/sails/introduction.md:11:5',
    'stale-template exercises/concept/mooring/.docs/introduction.md:5:1',
  ]);
});

it('shows the committed file when the template names no concept', async () => {
  const site = await siteWith({ [TEMPLATE]: '# Introduction\n\n%{concept:knts}\n' });
  expect(site.diagnostics).toMatchObject([
    { rule: 'invalid-template', severity: 'error', line: 3, hint: 'Did you mean "knots"?' },
  ]);
  expect(valuesOf(await site.page(PAGE), 'data-source')).toContain(TEMPLATE.replace('.tpl', ''));
});
