import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { read } from './track.ts';

it('follows each source in "Markdown by example" with the very same Markdown', () => {
  const page = read('content/markdown-by-example.md');
  const sources = unified()
    .use(remarkParse)
    .parse(page)
    .children.filter((node) => node.type === 'code')
    .filter(({ lang }) => lang === 'markdown');

  expect(sources).not.toEqual([]);
  for (const { value, position } of sources) {
    const rendered = page.slice(position?.end.offset).trimStart();
    expect(rendered.slice(0, value.length)).toBe(value);
  }
});
