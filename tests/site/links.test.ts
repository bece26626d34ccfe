import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeTrack, scratch, write } from '../support/fixture.ts';
import { ABOUT, elementsOf, openSite, show, unsafeMarkup, valuesOf, withTag } from '../support/site.ts';

const HERE = '/learn/tracks/sailor';
const THERE = 'https://exercism.org/tracks';

it.each([
  [`${THERE}/sailor/concepts/sails`, `${HERE}/concepts/sails/`],
  ['http://exercism.io/tracks/sailor/exercises/rowing/approaches', `${HERE}/exercises/rowing/dig_deeper/`],
  ['/tracks/sailor/concepts/sails#h-using-sails', `${HERE}/concepts/sails/#using-sails`],
  ['/docs/tracks/sailor/installation', '/learn/docs/tracks/sailor/installation/'],
  ['/docs/building', 'https://exercism.org/docs/building'],
  ['/tracks/go/concepts/maps', `${THERE}/go/concepts/maps`],
  ['/tracks/sailor/exercises/rowing/solutions', `${THERE}/sailor/exercises/rowing/solutions`],
  ['https://exercism.org/', 'https://exercism.org/'],
  ['../sails/about.md#using-sails', `${HERE}/concepts/sails/#using-sails`],
  ['introduction.md', `${HERE}/concepts/knots/introduction/`],
  ['../../exercises/practice/rowing/', `${HERE}/exercises/rowing/`],
  ['#h-own-heading', '#own-heading'],
  ['#Own-Heading', '#own-heading'],
  ['mailto:crew@example.org', 'mailto:crew@example.org'],
])('links %s to %s', async (url, href) => {
  const { links, found } = await show(`[x](${url})\n\n## Own heading\n`, {}, { base: 'learn' });
  expect([links, found]).toEqual([[['x', href]], []]);
});

it.each([
  ['/tracks/sailor/concepts/sials', `${THERE}/sailor/concepts/sials`, 'dead-link'],
  ['/tracks/sailor/exercises/whaling', `${THERE}/sailor/exercises/whaling`, 'dead-link'],
  ['/tracks/sailor/concepts/stars', `${THERE}/sailor/concepts/stars`, 'draft-link'],
  ['../sails/about.md#nothing', '/tracks/sailor/concepts/sails/', 'dead-anchor'],
  ['#nothing', '/tracks/sailor/concepts/knots/', 'dead-anchor'],
  ['gone.md', undefined, 'dead-link'],
  ['../../../outside.md', undefined, 'dead-link'],
  ['', undefined, 'dead-link'],
  ['links.json', undefined, 'unpublished-link'],
])('keeps the text of a link to %j, and warns', async (url, href, rule) => {
  const { links, text, found } = await show(`See [x](${url})`);
  expect([links, text, found]).toEqual([href ? [['x', href]] : [], 'See x', [`${rule} 1:5`]]);
});

it('links a file without a page, and the page itself, to the repository', async () => {
  const { links, site } = await show('[x](links.json)', {
    'trackbook.json': { repository: 'https://example.org/{track}.git', branch: 'next' },
  });
  expect(links).toEqual([['x', 'https://example.org/sailor/blob/next/concepts/knots/links.json']]);
  expect(valuesOf(await site.page('/tracks/sailor/concepts/knots/'), 'href')).toContain(
    `https://example.org/sailor/edit/next/${ABOUT}`,
  );
});

it('names a widget after its target', async () => {
  const widgets = [
    'concept:sailor/sails]()',
    'exercise:sailor/rowing](ignored)',
    'approach:sailor/rowing/oars]()',
    'article:sailor/rowing/speed]()',
    'concept:go/first-class]()',
    'video:vimeo/12]()',
    'concept: lists](https://example.org/)',
  ];
  expect((await show(widgets.map((widget) => `[${widget}`).join(' '))).links).toEqual([
    ['Sails', '/tracks/sailor/concepts/sails/'],
    ['Rowing', '/tracks/sailor/exercises/rowing/'],
    ['With oars', '/tracks/sailor/exercises/rowing/approaches/oars/'],
    ['With speed', '/tracks/sailor/exercises/rowing/articles/speed/'],
    ['First Class', `${THERE}/go/concepts/first-class`],
    ['Watch the video on Vimeo', 'https://vimeo.com/12'],
    ['concept: lists', 'https://example.org/'],
  ]);
});

it('links between the tracks of one site', async () => {
  const other = makeTrack({ 'content/welcome.md': undefined }, (config) =>
    Object.assign(config, { slug: 'rower', language: 'Rower' }),
  );
  const site = await openSite({ tracks: [makeTrack({ [ABOUT]: `[x](${THERE}/rower/concepts/sails)` }), other] });
  const hrefs = valuesOf(await site.page('/tracks/sailor/concepts/knots/'), 'href');
  expect(hrefs).toEqual(expect.arrayContaining(['/tracks/rower/concepts/sails/', '/tracks/rower/concepts/knots/']));
  expect(valuesOf(await site.page('/'), 'href')).toEqual(expect.arrayContaining(['/tracks/rower/', '/tracks/sailor/']));
});

describe('images', () => {
  it('copies them, and marks those that follow the theme', async () => {
    const files = Object.fromEntries(
      ['a b.png', 'b-invertible.png', 'c-light.png', 'c-dark.png'].map((name) => [`concepts/knots/${name}`, name]),
    );
    const { inside, site } = await show('![](a%20b.png) <img src="b-invertible.png"> ![](c-light.png)', files);
    const images = await Promise.all(
      withTag(inside, 'img').map(async ({ attributes }) => [String(await site.file(attributes.src)), attributes.class]),
    );
    expect(images).toEqual([
      ['a b.png', undefined],
      ['b-invertible.png', 'invertible'],
      ['c-light.png', 'light-only'],
      ['c-dark.png', 'dark-only'],
    ]);
  });

  it('shows the description of one that is missing', async () => {
    const { text, found } = await show('![A reef knot](reef.png)');
    expect([text, found]).toEqual(['A reef knot', ['missing-image 1:1']]);
  });

  it('copies an SVG without what could run', async () => {
    const svg = `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" onload="a()"><script>a()</script><a xlink:href="javascript:a()"><text>Hi &amp; bye</text></a><set attributeName="href" to="javascript:a()"/><foreignObject><p>x</p></foreignObject></svg>`;
    const { inside, site, found } = await show('![](a.svg)', { 'concepts/knots/a.svg': svg });
    const copy = String(await site.file(valuesOf(inside, 'src')[0]));
    expect([copy, unsafeMarkup(elementsOf(copy)), found]).toEqual([
      '<svg xmlns="http://www.w3.org/2000/svg"><g><text>Hi &amp; bye</text></g></svg>',
      [],
      ['unsafe-html 1:1'],
    ]);
  });

  it('reads none from outside the track', async () => {
    const track = makeTrack({ [ABOUT]: '![](link.png) ![](../../../secret.png)' });
    write(path.dirname(track), { 'secret.png': 'secret' });
    symlinkSync(
      path.join(write(scratch(), { 'a.png': 'secret' }), 'a.png'),
      path.join(track, 'concepts/knots/link.png'),
    );
    const site = await openSite({ tracks: [track] });
    expect([site.rules, site.paths.filter((file) => file.endsWith('.png'))]).toEqual([
      ['unsafe-path', 'unsafe-path'],
      [],
    ]);
  });
});
