import { tests as examples } from 'commonmark-spec';
import { expect, it } from 'vitest';
import { renderMarkdown } from '../../src/markdown/render.ts';
import { elementsOf } from '../support/site.ts';

/** The examples in which text that CommonMark passes on is not shown, and why. */
const DELIBERATE: Record<number, string> = {};

const tabs = (text: string) => text.replaceAll('→', '\t');
const visible = (html: string) =>
  elementsOf(`<body>${html}`)
    .find(({ tag }) => tag === 'body')!
    .text.replace(/\s/g, '');

function isSubsequence(wanted: string, shown: string) {
  let from = 0;
  return [...wanted].every((character) => (from = shown.indexOf(character, from) + 1) > 0);
}

it('loses no visible text in any example of the CommonMark specification', async () => {
  const lossy: number[] = [];
  const additions: Record<string, number> = {};
  for (const { markdown, html, number, section } of examples) {
    // The page shows the leading title itself.
    const { title = '', parts } = await renderMarkdown(tabs(markdown), false);
    const shown = title.replace(/\s/g, '') + visible(parts.filter((part) => typeof part === 'string').join(''));
    const wanted = visible(tabs(html));
    if (!isSubsequence(wanted, shown)) lossy.push(number);
    else if (shown !== wanted) additions[section] = (additions[section] ?? 0) + 1;
  }
  expect(examples.length).toBeGreaterThan(600);
  expect(lossy).toEqual(Object.keys(DELIBERATE).map(Number));
  // We show more only where an example has HTML that is unknown, unclosed or unsafe, or words on a fence's line.
  expect(additions).toEqual({});
});
