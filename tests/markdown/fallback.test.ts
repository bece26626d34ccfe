import { expect, it, vi } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';

vi.mock('satteri', () => {
  throw new Error('Cannot find native binding.');
});

it('renders on a platform for which Sätteri has no binary', async () => {
  const { parts, messages } = await renderDocument('~~a~~ $$x^2$$\n\n~~~exercism/note\n[b]\n~~~\n\n[b]: /b\n');
  expect(parts[0]).toMatch(/<del>a<\/del>.*<msup>.*data-admonition="note"/s);
  expect(parts).toContainEqual(expect.objectContaining({ kind: 'link', url: '/b' }));
  expect(messages).toMatchObject([{ rule: 'admonition-reference' }]);
});

it.each([
  ['['.repeat(50_000), 'Markdown marks'],
  ['- a\n\n'.repeat(6000), 'a list'],
  ['a\n=\n'.repeat(6000), 'a block'],
  [`${'>'.repeat(10_000)} a`, 'nests deeper'],
  ['a\n\n'.repeat(100_000), '250000 characters'],
  [`~~~note\n${'['.repeat(50_000)}\n~~~\n`, 'Markdown marks'],
])('keeps limits of its own there (%#)', async (text, cause) => {
  const { messages } = await renderDocument(text);
  expect(messages).toMatchObject([{ rule: 'limit-exceeded', message: expect.stringContaining(cause) }]);
});
