import { tests as examples } from 'commonmark-spec';
import { expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';
import { elementsOf } from '../support/site.ts';

/** The examples that show more text here than in CommonMark, by the reason. None shows less. */
const DELIBERATE = {
  "Words after a fence's language become a caption, since they may be code that slipped": [143, 146],
  'A link in the leading title is shown below it': [214],
  'A tag that is unknown, unfinished or unmatched is text, as <T> in prose must be': [
    150, 151, 156, 157, 158, 163, 165, 201, 491, 494, 524, 536, 613, 614, 615, 617, 623,
  ],
  'A script, style or text area is shown as code, and never run or dropped': [170, 171, 172, 173, 176, 178],
  'A browser would hide a declaration, a processing instruction or CDATA': [180, 181, 182, 627, 628, 629],
};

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
  const fuller: number[] = [];
  for (const { markdown, html, number } of examples) {
    // The page shows the leading title itself.
    const { title = '', parts } = await renderDocument(tabs(markdown), { highlight: false });
    const shown = title.replace(/\s/g, '') + visible(parts.filter((part) => typeof part === 'string').join(''));
    const wanted = visible(tabs(html));
    if (!isSubsequence(wanted, shown)) lossy.push(number);
    else if (shown !== wanted) fuller.push(number);
  }
  expect(examples.length).toBeGreaterThan(600);
  expect(lossy).toEqual([]);
  expect(fuller).toEqual(
    Object.values(DELIBERATE)
      .flat()
      .sort((a, b) => a - b),
  );
});
