// remark-parse is the oracle: Sätteri must give the same tree, with the same offsets.
import { tests as examples } from 'commonmark-spec';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDialect } from '../../src/markdown/parse/dialect.ts';
import { createRemarkParser } from '../../src/markdown/parse/remark.ts';
import { parseWithSatteri } from '../../src/markdown/parse/satteri.ts';
import { renderDocument } from '../../src/markdown/render.ts';

const parseWithRemark = createRemarkParser();

/**
 * Diagnostics use where a node starts. `data` is remark-math's advice to a renderer that is not used here.
 * remark-parse, against the specification, takes a list in a quote for loose when a blank line follows it.
 */
const shapeOf = ({ position, children, ...fields }, inQuote = false) => ({
  ...fields,
  data: undefined,
  spread: inQuote ? undefined : fields.spread,
  start: position?.start.offset,
  children: children?.map((child) => shapeOf(child, inQuote || fields.type === 'blockquote')),
});

const inline = fc.letrec((tie) => ({
  word: fc.constantFrom(
    ...['word', 'é', '😀', '日本語', 'snake_case', '2 * 3', '\\*', '&amp;', '&nosuch;', '$5', 'a[0]', '<T>', '<br>'],
    ...['`code`', '`` a`b ``', '$$x_1^2$$', '<https://example.org>', '<!-- c -->', '![alt](a.png "t")', '[^n]'],
    ...['$a*b*c$', 'x**「強調。」**の', '1~3'],
  ),
  span: fc
    .tuple(fc.constantFrom('*X*', '**X**', '_X_', '~~X~~', '<b>X</b>', '(X)'), tie('words'))
    .map(([form, words]) => form.replace('X', () => `a ${words} z`)),
  words: fc
    .array(fc.oneof({ maxDepth: 2, depthSize: 'small' }, tie('word'), tie('span')), { minLength: 1, maxLength: 3 })
    .map((words) => words.join(' ')),
})).words;
const link = fc.constantFrom(
  ...['', '[a](https://example.org/a_(b) "t")', '[a *b*][Ref]', '[ref]', '[ref][]', '[a][none]', '![a][ref]'],
  ...['https://example.org/a_b?c=d.', 'www.example.org,', 'me@example.org', 'https://example.org/。*次*'],
);
const line = fc.tuple(inline, link).map(([words, last]) => `So ${words} ${last}`.trim());

const indent = (first: string, rest: string, text: string) => first + text.replaceAll('\n', `\n${rest}`);
const document = fc.letrec((tie) => ({
  leaf: fc.oneof(
    fc.tuple(line, fc.constantFrom('\n', '  \n', '\\\n'), line).map((parts) => parts.join('')),
    fc
      .tuple(
        fc.constantFrom('X', '## X', '### X ###', 'X\n===', '| X | b |\n|:-|-:|\n| X |\n| 1 | 2 \\| 3 | 4 |'),
        line,
      )
      .map(([form, text]) => form.replaceAll('X', () => text)),
    fc.constantFrom(
      ...['___', '```js title="a"\n*a*\n\n\tb\n```', '~~~~exercism/note\n```\na\n```\n~~~~', '$$\nx_1\n$$'],
      ...['<details>\n<summary>a</summary>', '<!-- a\n\nb -->', '[ref]: <https://example.org> "t"', '$$ is an id'],
    ),
  ),
  container: fc
    .tuple(fc.constantFrom(['> ', '> '], ['- ', '  '], ['1. ', '   '], ['- [x] Done\n\n  ', '  ']), tie('blocks'))
    .map(([[first, rest], text]) => indent(first, rest, text)),
  blocks: fc
    .array(fc.oneof({ maxDepth: 3, depthSize: 'small' }, tie('leaf'), tie('container')), { minLength: 1, maxLength: 3 })
    .map((blocks) => blocks.join('\n\n')),
})).blocks;

it('gives the same tree with either parser, for generated documents', () =>
  fc.assert(
    fc.property(document, fc.constantFrom('', '\n\n[^n]: A *note*.\n\n    More.\n'), (body, notes) => {
      const text = body + notes;
      expect(shapeOf(parseDialect(parseWithSatteri, text))).toEqual(shapeOf(parseDialect(parseWithRemark, text)));
    }),
    { seed: 20_261, numRuns: 400 },
  ));

it('gives the same tree with either parser, for the examples of the CommonMark specification', () => {
  const withoutOffsets = (tree) =>
    JSON.parse(JSON.stringify(shapeOf(tree), (key, value) => (key === 'start' ? 0 : value)));
  for (const { markdown } of examples) {
    const text = markdown.replaceAll('→', '\t');
    expect.soft(withoutOffsets(parseWithSatteri(text)), text).toEqual(withoutOffsets(parseWithRemark(text)));
  }
});

it('links a bare address whatever else the text holds', async () => {
  const { parts } = await renderDocument('Go to [x]: https://example.org/a now');
  expect(parts).toContainEqual(expect.objectContaining({ kind: 'link', url: 'https://example.org/a' }));
});

it('resolves references whose addresses are longer than the text', async () => {
  const { parts } = await renderDocument(`${'[a] '.repeat(2000)}\n\n[a]: /${'a'.repeat(100)}`);
  expect(parts.filter((part) => part.kind === 'link')).toHaveLength(2000);
});

it('lets a stray $$ change only its own paragraph', async () => {
  const { parts } = await renderDocument('$$ is the process id.\n\n$$\na\n\n- b\n$$\n');
  expect(parts.join('')).toMatch(/^<p>\$\$ is the process id\.<\/p>\n<div class="formula"/);
});
