import { expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';
import { ABOUT, show, siteWith } from '../support/site.ts';

it.each([
  ['stars', '*a '.repeat(50_000), 'Markdown marks'],
  ['stars in stars', `${'*a '.repeat(300)}b${' a*'.repeat(300)}`, 'nests deeper'],
  ['stars after a false fence', `    ~~~\n${'*a '.repeat(300_000)}${' a*'.repeat(300_000)}`, 'Markdown marks'],
  ['quotes', `${'>'.repeat(10_000)} a`, 'nests deeper'],
  ['lists in lists', `${'- '.repeat(100)}a`, 'nests deeper'],
  ['HTML in HTML', '<div>\n\n'.repeat(5000), 'nests deeper'],
  [
    'admonitions',
    Array.from({ length: 100 }, (_, depth) => `${'~'.repeat(110 - depth)}exercism/note\n`).join(''),
    'nests deeper',
  ],
  ['open tags', '<div>'.repeat(20_000), 'open tags'],
  ['copies of an address', `${'[a] '.repeat(100)}\n\n[a]: /${'a'.repeat(100_000)}`, 'references'],
  ['cells', `${'|a'.repeat(200)}|\n${'|-'.repeat(200)}|\n${'|\n'.repeat(600)}`, 'cells'],
])('refuses too many %s, and shows the text as typed', async (_, markdown, cause) => {
  const { code, site } = await show(markdown);
  expect(code).toEqual([markdown]);
  expect(site.diagnostics).toMatchObject([{ rule: 'limit-exceeded', message: expect.stringContaining(cause) }]);
});

it.each([
  ['brackets', '['.repeat(50_000)],
  ['items', '- *a*\n'.repeat(12_000)],
  ['lines', 'a\n'.repeat(6000)],
  ['marks in code', `~~~\n${'*a '.repeat(20_000)}\n${'>'.repeat(5000)}a\n~~~\n`],
])('takes any number of %s', async (_, markdown) => {
  expect((await renderDocument(markdown)).messages).toEqual([]);
});

it.each(['> ', '- ', '> 1. '])('takes 64 levels of %j, and refuses 65', async (marker) => {
  const levels = marker.repeat(64 / marker.trim().split(' ').length);
  expect((await renderDocument(`${levels}*a*`)).messages).toEqual([]);
  expect((await renderDocument(`${levels}> a`)).messages).toMatchObject([{ rule: 'limit-exceeded' }]);
});

it('leaves code plain past the limit on colouring', async () => {
  const block = (body: string) => `~~~json\n${body}\n~~~\n`;
  const { parts } = await renderDocument(block('1\n'.repeat(130_000)) + block('2'));
  expect(parts.join('').match(/<span.*?span>/g)).toEqual(['<span class="n">2</span>']);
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

it.each([
  ['&', `${[...'abcdefghijklmno'].join(' & ')} --> ${[...'ABCDEFGHIJKLMNO'].join(' & ')}`],
  ['a chain', Array.from({ length: 300 }, (_, index) => `n${index}`).join(' --> ')],
])("counts a diagram's edges, when %s multiplies them", async (_, statement) => {
  const { messages } = await renderDocument(`~~~mermaid\ngraph TD\n${statement}\n~~~\n`);
  expect(messages).toMatchObject([
    { rule: 'limit-exceeded', message: expect.stringContaining('200 statements or edges') },
  ]);
});

it.each([
  [255, []],
  [256, ['limit-exceeded 1:1']],
  [100_000, ['limit-exceeded 1:1']],
])('takes or refuses an SVG with %i groups in each other', async (depth, wanted) => {
  const { text, found } = await show('![Chart](a.svg)', { 'concepts/knots/a.svg': `<svg>${'<g>'.repeat(depth)}` });
  expect([found, text]).toEqual([wanted, wanted.length > 0 ? 'Chart' : '']);
});

it('renders a page of a megabyte, with references from end to end', async () => {
  const section = `## Part\n\n${'Some *words* and `code`. '.repeat(30)}[link][far]\n\n- one\n- two\n\n`;
  const { messages, parts } = await renderDocument(`${section.repeat(1250)}[far]: https://example.org/\n`);
  expect(messages).toEqual([]);
  expect(parts.filter((part) => part.url === 'https://example.org/')).toHaveLength(1250);
});
