import { expect, it } from 'vitest';
import { renderPage } from '../../lib/theme/render.js';
import { PAGE_COMPONENTS } from '../../lib/theme/Page.astro.js';
import { makeTrack } from '../support/fixture.ts';
import { ABOUT, openSite } from '../support/site.ts';

const DEEPER = 'exercises/practice/rowing';
const essay = { uuid: 'a1b2c3d4-0000-4000-8000-000000000001', title: 'Short', blurb: 'Brief.', authors: ['ada'] };
const sailor = makeTrack({
  [ABOUT]: '# Knots\n\n## Tying\n\n[Up](#tying), [concept:sailor/sails]() and ![a rope](rope.png).',
  'concepts/knots/rope.png': 'png',
  [`${DEEPER}/.approaches/config.json`]: { approaches: [{ ...essay, slug: 'short' }] },
  [`${DEEPER}/.approaches/short/content.md`]: 'An approach.',
  [`${DEEPER}/.articles/config.json`]: { articles: [{ ...essay, slug: 'long' }] },
  [`${DEEPER}/.articles/long/content.md`]: 'An article.',
  [`${DEEPER}/rowing_test.py`]: 'import rowing',
  'content/guide.md': '# A guide',
  'trackbook.json': { repository: 'https://example.org/{track}' },
});
const pilot = makeTrack({}, (config) => (config.slug = 'pilot'));
const site = await openSite({ tracks: [sailor, pilot], site: 'https://example.org/learn/', drafts: true });

it('gives the same HTML from a copy of each page that went through JSON', async () => {
  const kinds = new Set();
  for (const path of site.pagePaths) {
    const page = site.record(path);
    const copy = JSON.parse(JSON.stringify(page));
    // A function, a class instance or a Map would make these differ.
    expect(copy, path).toEqual(page);
    expect(await renderPage(copy), path).toBe(await renderPage(page));
    kinds.add(page.kind);
  }
  expect([...kinds].sort()).toEqual(Object.keys(PAGE_COMPONENTS).sort());
});

it('makes the same record whichever pages were made before it', async () => {
  const backwards = await openSite({ tracks: [sailor, pilot], site: 'https://example.org/learn/', drafts: true });
  for (const path of site.pagePaths.toReversed()) expect(backwards.record(path), path).toEqual(site.record(path));
});

it('refers to one record for what pages share', () => {
  const [knots, sails] = ['knots', 'sails'].map((slug) => site.record(`/tracks/sailor/concepts/${slug}/`));
  expect(knots.site).toBe(sails.site);
  expect(knots.footer).toBe(sails.footer);
  expect(knots.sidebar.groups[0].items[0]).toBe(sails.sidebar.groups[0].items[0]);
});

it('shows a page from a record alone, with its text escaped', async () => {
  const page = { ...site.record('/search/'), title: '<Find>' };
  expect(await renderPage(page)).toContain('<h1>&lt;Find&gt;</h1>');
});
