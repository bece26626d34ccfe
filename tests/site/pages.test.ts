import { describe, expect, it } from 'vitest';
import { scratch, write } from '../support/fixture.ts';
import { siteWith, unsafeMarkup, valuesOf, withTag } from '../support/site.ts';

const T = '/tracks/sailor';
const MOORING = 'exercises/concept/mooring';
const isPage = (path: string) => path.endsWith('/') || path.endsWith('.html');

it("has the contract's pages, less drafts and deprecated exercises, and no faults", async () => {
  const site = await siteWith();
  const concepts = ['knots', 'sails', 'tides', 'charts', 'voyages', 'flags'].flatMap((slug) => [
    `${T}/concepts/${slug}/`,
    `${T}/concepts/${slug}/introduction/`,
  ]);
  const exercises = [
    'mooring',
    'rigging',
    'plotting',
    'crossing',
    'rowing',
    'rowing/dig_deeper',
    'rowing/approaches/oars',
    'rowing/articles/speed',
    'racing',
  ];
  expect(site.paths.filter(isPage)).toEqual([
    ...[
      '/',
      `${T}/`,
      `${T}/concepts/`,
      `${T}/print/`,
      ...concepts,
      `${T}/exercises/`,
      ...exercises.map((slug) => `${T}/exercises/${slug}/`),
    ],
    ...[`/docs${T}/`, `/docs${T}/installation/`, `${T}/help/`, '/docs/', '/docs/welcome/', '/search/', '/404.html'],
  ]);
  expect(site.found).toEqual([]);
});

it('publishes drafts when asked, with a badge', async () => {
  const site = await siteWith({}, undefined, { drafts: true });
  for (const path of [`${T}/concepts/stars/`, `${T}/exercises/diving/`])
    expect(await site.file(path)).toContain('<p class="badge draft">Draft</p>');
  expect(await site.file(`${T}/concepts/stars/`)).not.toContain('TODO');
  expect(site.paths).not.toContain(`${T}/exercises/whaling/`);
});

it('lets the introduction stand in for an unwritten about.md', async () => {
  const site = await siteWith({ 'concepts/knots/about.md': '# About\n\nTODO\n' });
  expect(valuesOf(await site.page(`${T}/concepts/knots/`), 'data-source')).toEqual(['concepts/knots/introduction.md']);
});

it('gives every page one main, one h1, unique ids and links that lead somewhere under the base', async () => {
  const site = await siteWith(
    { 'concepts/sails/about.md': '[a](../knots/about.md#using-knots) [b](#none) [c](/tracks/sailor/exercises/rowing)' },
    undefined,
    { base: '/a b/' },
  );
  for (const path of site.paths.filter(isPage)) {
    const page = await site.page(path);
    const ids = valuesOf(page, 'id');
    expect([withTag(page, 'main').length, withTag(page, 'h1').length, new Set(ids).size], path).toEqual([
      1,
      1,
      ids.length,
    ]);
    for (const link of [...valuesOf(page, 'href'), ...valuesOf(page, 'src')].filter(
      (href) => !href.startsWith('https:'),
    )) {
      const [target, anchor] = link.split('#');
      if (target)
        expect(
          site.paths.map((file) => `/a%20b${file}`),
          path,
        ).toContain(target);
      else expect(ids, path).toContain(anchor);
    }
  }
});

it('follows one reading order in the sidebar, the pager and the book', async () => {
  const site = await siteWith();
  const page = await site.page(`${T}/concepts/tides/`);
  const sidebar = page.find(({ attributes }) => attributes.id === 'tb-menu')!;
  expect(valuesOf(sidebar.inside, 'data-item').map((key) => key.split('/')[2])).toEqual([
    'knots',
    'sails',
    'tides',
    'charts',
    'voyages',
    'flags',
  ]);
  expect(page.filter(({ attributes }) => /^(prev|next)$/.test(attributes.rel)).map(({ text }) => text)).toEqual([
    'Previous Sails',
    'Next Charts',
  ]);
  const chapters = withTag(await site.page(`${T}/print/`), 'h2').map(({ text }) => text);
  expect(chapters).toEqual([
    'Contents',
    'Knots',
    'Mooring',
    'Sails',
    'Tides',
    'Rigging',
    'Charts',
    'Plotting',
    'Voyages',
    'Crossing',
    'Flags',
  ]);
});

it('keeps links between chapters inside the book', async () => {
  const site = await siteWith({
    'concepts/sails/about.md':
      '[a](/tracks/sailor/concepts/knots) [b](../knots/about.md#using-knots) [c](/tracks/sailor/exercises/rowing)',
  });
  const chapter = (await site.page(`${T}/print/`)).find(
    ({ attributes }) => attributes['data-source'] === 'concepts/sails/about.md',
  )!;
  expect(valuesOf(chapter.inside, 'href')).toEqual(['#tb-concept-knots', '#using-knots', `${T}/exercises/rowing/`]);
});

it('keeps text from JSON as text on every page', async () => {
  const hostile = '"><img src=x onerror=alert(1)></title></script>';
  const meta = { blurb: hostile, authors: [hostile], source: hostile };
  const site = await siteWith(
    {
      'concepts/knots/.meta/config.json': meta,
      'concepts/knots/links.json': [
        { url: 'javascript:alert(1)', description: hostile },
        { url: 'https://example.org/?a&b" onfocus="alert(1)', description: 'x' },
      ],
      [`${MOORING}/.meta/config.json`]: { ...meta, source_url: ' JavaScript:alert(1)' },
    },
    (config) => {
      Object.assign(config, {
        language: hostile,
        blurb: hostile,
        key_features: [{ title: hostile, content: hostile }],
      });
      for (const item of [...config.concepts, ...config.exercises.concept]) item.name = hostile;
      config.exercises.concept[0].concepts.push(hostile);
    },
    { site: 'https://example.org' },
  );
  for (const path of site.paths.filter(isPage)) {
    const page = await site.page(path);
    expect(
      unsafeMarkup(withTag(page, 'body')[0].inside).filter((tag) => tag !== 'form'),
      path,
    ).toEqual([]);
    expect(valuesOf(page, 'src'), path).not.toContain('x');
  }
  expect(withTag(await site.page(`${T}/concepts/knots/`), 'h1')[0].text).toBe(hostile);
  expect(site.rules.filter((rule) => rule === 'unsafe-url')).toHaveLength(2);
});

describe('hints', () => {
  it.each([
    [
      ['1.1 Read', '1.2 Write'],
      ['1.1 A', '1.2 B'],
      [['1.1'], ['1.2']],
    ],
    [
      ['1.1. Read', '1.10. Write'],
      ['1.10 A', '1 B'],
      [['1'], ['1.10']],
    ],
    [
      ['1. Read', '2. Write'],
      ['2.1 A', '2b. B', '1: C'],
      [['1'], ['2.1', '2b']],
    ],
  ])('pairs the tasks %j with the hints %j', async (tasks, hints, wanted) => {
    const text = (headings: string[]) => headings.map((heading) => `## ${heading}\n\nText.\n\n`).join('');
    const site = await siteWith({
      [`${MOORING}/.docs/instructions.md`]: text(tasks),
      [`${MOORING}/.docs/hints.md`]: text(hints),
    });
    const [file] = site.record('/tracks/sailor/exercises/mooring/').instructions.files;
    expect([file.tasks.slice(1).map((task) => task.hints.map((hint) => hint.task)), site.found]).toEqual([wanted, []]);
  });

  it('stand closed after the task of their number, whatever their shape', async () => {
    const hints =
      '# Hints\n\nLoose words.\n\n## 1. Any wording\n\nA paragraph.\n\n```text\ncode\n```\n\n### Deeper\n\nMore.\n\n## 7. No such task\n\n- Stays.\n';
    const site = await siteWith({ [`${MOORING}/.docs/hints.md`]: hints });
    const page = await site.page(`${T}/exercises/mooring/`);
    expect(withTag(page, 'main')[0].text).toMatch(
      /Cast off.*A paragraph.*code.*Deeper.*More.*Tie up.*Loose words.*Stays/s,
    );
    expect(
      page.filter(({ attributes }) => attributes.class === 'hint').map(({ attributes }) => 'open' in attributes),
    ).toEqual([false, false, false]);
    expect(site.found).toEqual([`hint-without-task ${MOORING}/.docs/hints.md:17:1`]);
  });
});

describe('addresses', () => {
  it('lists the site for search engines only when its address is known', async () => {
    expect((await siteWith()).paths.filter((path) => /sitemap|robots|llms/.test(path))).toEqual(['/llms.txt']);
    const site = await siteWith({}, undefined, { site: 'https://example.org/learn', drafts: true });
    const url = `https://example.org/learn${T}/concepts/knots/`;
    expect(await site.file('/sitemap.xml')).toContain(`<loc>${url}</loc>`);
    expect(await site.file('/sitemap.xml')).not.toMatch(/stars|404/);
    expect(await site.file('/robots.txt')).toContain('Sitemap: https://example.org/learn/sitemap.xml');
    expect(await site.file('/llms.txt')).toContain(`- [Knots](${url}): Knots in brief.`);
    expect(await site.file(`${T}/concepts/knots/`)).toContain(
      `<link rel="canonical" href="${url}"><meta property="og:url" content="${url}">`,
    );
  });
});

describe('free pages', () => {
  it('publishes a folder of plain Markdown, with titles from headings and working links', async () => {
    const content = write(scratch(), {
      'README.md': '# The tool\n\nSee [usage](docs/Use%20it.md#flags) and [docs](docs/).\n',
      'docs/index.md': '## Overview\n',
      'docs/Use it.md': 'Usage\n=====\n\n## Flags\n\n[Back](../README.md)\n',
    });
    const site = await siteWith({}, undefined, { content });
    const titles = await Promise.all(
      ['/docs/', '/docs/docs/', '/docs/docs/Use it/'].map(async (path) => withTag(await site.page(path), 'h1')[0].text),
    );
    expect([titles, site.found]).toEqual([['The tool', 'Overview', 'Usage'], []]);
    expect(valuesOf(await site.page('/docs/'), 'href')).toContain('/docs/docs/Use%20it/#flags');
  });

  it('orders them, hides drafts, and expands placeholders outside code', async () => {
    const site = await siteWith({
      'content/z.md': '---\norder: 1\n---\n`%{concept:sails}`\n\n%<concept:knots>\n',
      'content/d.md': '---\ndraft: true\n---\nx',
    });
    expect(site.paths.filter((path) => /^\/docs\/\w+\/$/.test(path))).toEqual(['/docs/z/', '/docs/welcome/']);
    expect(withTag(await site.page('/docs/z/'), 'main')[0].text).toMatch(/%\{concept:sails\}.*A first look at knots/s);
  });

  it('reports two pages that claim one address', async () => {
    const site = await siteWith({ 'content/welcome/index.md': 'x', 'content/tracks/sailor.md': 'x' });
    expect(site.rules).toEqual(['duplicate-url', 'duplicate-url']);
  });

  it('never runs front matter, and loses no text to a leading rule', async () => {
    const site = await siteWith({
      'content/a.md': '---js\n{ title: (globalThis.ran = true) }\n---\nBody',
      'content/b.md': '---\n\nBetween rules.\n\n---\n',
    });
    expect([globalThis.ran, site.found]).toEqual([undefined, ['front-matter content/a.md:1:1']]);
    expect(await site.file('/docs/b/')).toContain('Between rules.');
  });
});
