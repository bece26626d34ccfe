import { expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';
import { ABOUT, show, siteWith } from '../support/site.ts';

it.each([
  ['brackets', '['.repeat(50_000), 'Markdown marks'],
  ['stars', '*a '.repeat(50_000), 'Markdown marks'],
  ['quotes', `${'>'.repeat(10_000)} a`, 'nests deeper'],
  ['lists in lists', `${'- '.repeat(100)}a`, 'nests deeper'],
  ['HTML in HTML', '<div>\n\n'.repeat(5000), 'nests deeper'],
  [
    'admonitions',
    Array.from({ length: 100 }, (_, depth) => `${'~'.repeat(110 - depth)}exercism/note\n`).join(''),
    'nests deeper',
  ],
  ['items', '- a\n\n'.repeat(6000), 'a list'],
  ['lines', 'a\n=\n'.repeat(6000), 'a block'],
  ['cells', `${'|a'.repeat(200)}|\n${'|-'.repeat(200)}|\n${'|\n'.repeat(200)}`, 'a table'],
])('refuses too many %s, and shows the text as typed', async (_, markdown, cause) => {
  const { code, site } = await show(markdown);
  expect(code).toEqual([markdown]);
  expect(site.diagnostics).toMatchObject([{ rule: 'limit-exceeded', message: expect.stringContaining(cause) }]);
});

it('leaves out a file over the size limit, and builds the rest', async () => {
  const site = await siteWith({ [ABOUT]: 'a'.repeat(3 * 2 ** 20) });
  expect(site.found).toEqual([`limit-exceeded ${ABOUT}:1:1`]);
  expect(await site.file('/tracks/sailor/concepts/knots/')).toContain('A first look at knots');
});

it('refuses only the diagram that is too large', async () => {
  const { text, found } = await show(`*Before*\n\n\`\`\`mermaid\ngraph TD\n${'A --> B\n'.repeat(300)}\`\`\`\n`);
  expect([text.startsWith('Before'), found]).toEqual([true, ['limit-exceeded 3:1']]);
});

it('renders a page of a megabyte, with references from end to end', async () => {
  const section = `## Part\n\n${'Some *words* and `code`. '.repeat(30)}[link][far]\n\n- one\n- two\n\n`;
  const { messages, parts } = await renderDocument(`${section.repeat(1250)}[far]: https://example.org/\n`);
  expect(messages).toEqual([]);
  expect(parts.filter((part) => part.url === 'https://example.org/')).toHaveLength(1250);
});
