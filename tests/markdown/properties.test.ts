import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';
import { elementsOf, show, unsafeMarkup, valuesOf, withTag } from '../support/site.ts';

const SEED = 20_261;
const PIECES = [
  ...[
    '\n',
    '\n\n',
    '\n\n',
    ' ',
    '    ',
    '\t',
    'word',
    '# ',
    '> ',
    '- ',
    '1. ',
    '===',
    '---',
    '*',
    '**',
    '_',
    '`',
    '```',
    '```js\n',
    '~~~',
    '|',
    '|-|-|\n',
  ],
  ...[
    '[',
    ']',
    '(',
    ')',
    '![',
    '[^n]',
    '[^n]: ',
    '[r]',
    '\n[r]: ',
    '$$',
    '$`',
    '$',
    '。',
    'の',
    'שלום',
    '{#a}',
    '<picture><source srcset=javascript:a media="prefers-color-scheme:dark">',
    '</picture>',
    '\\',
    '&#0;',
    '\0',
    '"',
    "'",
    '<',
    '>',
    '<!--',
    '-->',
  ],
  ...[
    '\n~~~~exercism/note\n',
    '\n~~~~\n',
    '> [!NOTE]\n',
    '[concept:sailor/sails]()',
    'https://example.org/',
    '#h-x',
    'javascript:alert(1)',
  ],
  ...[
    '<script>',
    '</script>',
    '<a href="javascript:alert(1)">',
    '</a>',
    '<img src=x onerror=alert(1)>',
    '<details>',
    '</details>',
    '<svg>',
    '<math>',
  ],
  ...[
    '<table>',
    '<td id=a>',
    '</table>',
    '<div id=tb-main>',
    '</div>',
    '</main>',
    '<h1>',
    '</h1>',
    '<textarea>',
    '<b onclick=a>',
    '</b>',
    '<pre>',
  ],
];
const markdown = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

it('renders any input without throwing', () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(markdown, fc.string({ unit: 'binary' })), async (text) => {
      const { messages } = await renderDocument(text);
      expect(messages.filter(({ offset }) => !(offset >= 0 && offset <= text.length))).toEqual([]);
    }),
    { seed: SEED, numRuns: 1500 },
  ));

it('makes a page with no unsafe markup, no repeated id and no way out of its frame', () =>
  fc.assert(
    fc.asyncProperty(markdown, async (text) => {
      const { inside, site } = await show(`Start.\n\n${text}`);
      const page = await site.page('/tracks/sailor/concepts/knots/');
      const ids = valuesOf(page, 'id');
      expect([unsafeMarkup(inside), withTag(page, 'h1').length, new Set(ids).size]).toEqual([[], 1, ids.length]);
      expect(withTag(page, 'main')[0].text).toContain('Mark as done');
    }),
    { seed: SEED, numRuns: 120 },
  ));

it('gives code out as it went in', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', '>>> ', '... ', '$ ', 'julia> ', 'iex> ', '  ', '\t'),
    fc.oneof(markdown, fc.string({ unit: 'grapheme' })),
  );
  const code = fc
    .array(
      line.map((parts) => parts.join('').replace(/[\0\r]/g, '')),
      { maxLength: 6 },
    )
    .map((lines) => lines.join('\n'));
  const marks = '~'.repeat(200);
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', 'text', 'python', 'bash', 'julia-repl', 'elixir', 'nosuch'),
      code,
      async (language, body) => {
        const { parts } = await renderDocument(`<b>HTML</b>\n\n${marks}${language}\n${body}\n${marks}\n`);
        expect(withTag(elementsOf(parts.join('')), 'pre').map(({ text }) => text)).toEqual([body]);
      },
    ),
    { seed: SEED, numRuns: 250 },
  );
});
