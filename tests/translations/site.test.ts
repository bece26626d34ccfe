import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { catalogueOf } from '../../lib/messages/catalogue.js';
import { sitemaps } from '../../lib/site/files/sitemaps.js';
import { type Files, makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { makePracticeTrack, SUMS } from '../support/practice.ts';
import { ABOUT, type Element, elementsOf, openSite, unsafeMarkup, valuesOf, withTag } from '../support/site.ts';
import { makeTranslations, translationPath } from '../support/translations.ts';

const KNOTS = '/tracks/sailor/concepts/knots/';
const RIGGING = 'exercises/concept/rigging/.docs';
const MOORING = 'exercises/concept/mooring/.docs/introduction.md';
const FEATURES = ['Fast', 'Faster', 'Dry', 'Light', 'Calm', 'Safe'];
const ja = catalogueOf('ja');
const sourced = (page: Element[], file: string) => page.find(({ attributes }) => attributes['data-source'] === file)!;
const withClass = (page: Element[], name: string) => page.filter(({ attributes }) => attributes.class === name);
const links = (elements: Element[]) => valuesOf(withTag(elements, 'a'), 'href');

async function translated(files: Files, changes: Files = {}, options = {}) {
  const track = makeTrack(changes);
  const translations = makeTranslations(track, { ja: files });
  return { track, translations, ...(await openSite({ tracks: [track], translations, ...options })) };
}

describe('a translated site', () => {
  const track = makeTrack(
    {
      [ABOUT]:
        '# About\n\n## Loops\n\n![A knot](knot.png)\n\n## Bends\n\n[Up](#loops), [sails](../sails/about.md#using-sails).\n',
      'concepts/knots/knot.png': 'png',
      'concepts/tides/about.md': '~~~~exercism/caution\nSee [bends](/tracks/sailor/concepts/knots#bends).\n~~~~\n',
    },
    (config) =>
      Object.assign(config, {
        key_features: FEATURES.map((title) => ({ icon: 'fast', title, content: `${title} boats.` })),
      }),
  );
  const translations = makeTranslations(track, {
    ja: {
      [ABOUT]:
        '# 概要\n\n## 輪\n\n![結び目](knot.png)\n\n## 継ぎ\n\n[上](#loops)、[帆](../sails/about.md#using-sails)、[輪](#輪)。\n',
      [`${RIGGING}/instructions.md`]: '# 手順\n\n## 1. 始める\n\n出航。\n\n## タスク２：終える\n\n係留。\n',
      [`${RIGGING}/hints.md`]: '# ヒント\n\n## 全般\n\n- 落ち着いて。\n\n## 2. 言い換え\n\n- 杭を使う。\n',
      [MOORING]: '# はじめに\n\n## 結び目\n\n最初の一歩。\n\n### 使い方\n\n注意して。\n',
      'sailor.json': {
        'concept:knots:name': '`結び目`',
        'concept:knots:blurb': '`tie` で結ぶ。',
        'exercise:rigging:name': '艤装',
        'key_feature:fast~2:title': 'もっと速い',
        'doc:installation:title': '導入',
      },
    },
    ar: { 'sailor.json': { 'concept:knots:name': 'العقد' } },
    de: { 'another-track.json': { 'track:blurb': 'Anders.' } },
  });
  let site: Awaited<ReturnType<typeof openSite>>;
  beforeAll(async () => {
    site = await openSite({ tracks: [track], translations, site: 'https://example.org/learn/' });
  });

  it('has every page in each locale that has something for the track', async () => {
    const english = (await openSite({ tracks: [track] })).pagePaths;
    expect(site.pagePaths).toEqual(['', '/ar', '/ja'].flatMap((prefix) => english.map((each) => prefix + each)));
    expect(site.found).toEqual([]);
  });

  it('keeps every link in its locale, and each leads to something that exists', async () => {
    for (const address of site.pagePaths.filter((each) => each.startsWith('/ja/'))) {
      const page = await site.page(address);
      const own = page.filter(({ attributes }) => !attributes.hreflang);
      for (const href of links(own).filter((each) => /^[/#]/.test(each))) {
        const [target, id] = decodeURI(href.replace(/^\/learn/, '')).split('#');
        expect(target).toMatch(/^$|^\/ja\/|\.zip$|LICENSE\.txt$/);
        expect(site.paths).toContain(target || address);
        if (id) expect(valuesOf(target ? await site.page(target) : page, 'id')).toContain(id);
      }
      const ids = valuesOf(page, 'id');
      expect(ids).toEqual([...new Set(ids)]);
    }
  });

  it('stores images and zips once, and an exercise’s texts in each language', async () => {
    expect(site.paths.filter((each) => /knot\.png$|rigging\.zip$/.test(each))).toHaveLength(2);
    const [english, japanese] = await Promise.all([site.page(KNOTS), site.page(`/ja${KNOTS}`)]);
    expect(valuesOf(sourced(japanese, ABOUT).inside, 'src')).toEqual(valuesOf(sourced(english, ABOUT).inside, 'src'));
    expect(await site.file('/ja/tracks/sailor/exercises/rigging/README.md')).toMatch(/^# 艤装\n.*## 問題.*出航/s);
  });

  it('gives a translated heading the English id, and its own', async () => {
    const { inside, attributes } = sourced(await site.page(`/ja${KNOTS}`), ABOUT);
    expect(attributes.lang).toBeUndefined();
    expect(valuesOf(inside, 'id')).toEqual(['about', 'loops', 'h-loops', '輪', 'bends', 'h-bends', '継ぎ']);
    expect(links(withTag(inside, 'p').at(-1)!.inside)).toEqual([
      '#loops',
      '/learn/ja/tracks/sailor/concepts/sails/#using-sails',
      '#loops',
    ]);
  });

  it('shows a missing text in English, marked, with a notice and labels in the reader’s language', async () => {
    const page = await site.page('/ja/tracks/sailor/concepts/tides/');
    const text = sourced(page, 'concepts/tides/about.md');
    expect(text.attributes).toMatchObject({ lang: 'en', dir: 'ltr' });
    expect(links(text.inside)).toEqual([`/learn/ja${KNOTS}#bends`]);
    expect(withClass(page, 'untranslated').map((notice) => notice.text)).toEqual([ja['text.untranslated']]);
    expect(withClass(page, 'admonition-label')[0].inside).toMatchObject([{ text: '注意', attributes: { lang: 'ja' } }]);
    expect(withTag(page, 'h1')).toMatchObject([{ text: 'Tides', attributes: { lang: 'en' } }]);
    expect(withClass(await site.page(`/ja${KNOTS}`), 'untranslated')).toEqual([]);
    expect(withClass(await site.page(KNOTS), 'untranslated')).toEqual([]);
  });

  it('puts hints with their tasks, however a heading writes its number', () => {
    const { files, otherHints } = site.record('/ja/tracks/sailor/exercises/rigging/').instructions;
    const hinted = files[0].tasks.filter(({ hints }) => hints.length > 0);
    expect(hinted).toMatchObject([{ html: expect.stringContaining('係留'), hints: [{ task: '2' }] }]);
    expect(otherHints.filter(({ isEmpty }) => !isEmpty)).toMatchObject([{ heading: '全般', isGeneral: true }]);
  });

  it('uses the translation of a template’s committed introduction', async () => {
    expect(sourced(await site.page('/ja/tracks/sailor/exercises/mooring/'), MOORING).text).toContain('最初の一歩');
  });

  it('translates names and blurbs key by key, less their backticks', () => {
    const knots = { title: '結び目', blurb: 'tie で結ぶ。' };
    const { map } = site.record('/ja/tracks/sailor/concepts/');
    expect(map.drawing.boxes[0].rows).toMatchObject([{ ...knots, label: '結び目' }]);
    expect(site.record(`/ja${KNOTS}`).sidebar.groups[0].items.slice(0, 2)).toMatchObject([
      { title: '結び目', lang: undefined },
      { title: 'Sails', lang: 'en' },
    ]);
    expect(site.record('/ja/tracks/sailor/exercises/').exercises.map(({ title }) => title)).toContain('艤装');
    expect(site.record('/ja/').keyFeatures.map(({ title }) => title)).toEqual(FEATURES.with(1, 'もっと速い'));
    expect(site.record('/ja/docs/tracks/sailor/installation/')).toMatchObject({
      title: '導入',
      description: 'Get a boat.',
    });
  });

  it('marks each page’s language, and leads to the same page in the others', async () => {
    const page = await site.page(`/ar${KNOTS}`);
    const [en, ar, jp] = ['', '/ar', '/ja'].map((prefix) => `/learn${prefix}${KNOTS}`);
    expect(page[0].attributes).toEqual({ lang: 'ar', dir: 'rtl' });
    expect(links(withClass(page, 'languages')[0].inside)).toEqual([en, ar, jp]);
    const addresses = (rel: string) =>
      page
        .filter(({ attributes }) => attributes.rel === rel)
        .map(({ attributes }) => [attributes.hreflang, attributes.href.replace('https://example.org', '')]);
    expect(addresses('canonical')).toEqual([[undefined, ar]]);
    expect(addresses('alternate')).toEqual([
      ['en', en],
      ['ar', ar],
      ['ja', jp],
      ['x-default', en],
    ]);
  });

  it('lists every locale in the sitemap, which is split when it is too large', async () => {
    const locations = (text: string) => text.match(/(?<=<url><loc>)[^<]+/g) ?? [];
    const whole = await site.file('/sitemap.xml');
    expect(locations(whole)).toEqual(
      expect.arrayContaining(['', '/ar', '/ja'].map((prefix) => `https://example.org/learn${prefix}${KNOTS}`)),
    );
    expect(whole).toContain(`<xhtml:link rel="alternate" hreflang="ja" href="https://example.org/learn/ja${KNOTS}"/>`);
    const [index, ...parts] = sitemaps(site.site, { entries: 40, characters: 1e6 });
    expect(parts.flatMap(({ content }) => locations(content))).toEqual(locations(whole));
    expect(index.content.match(/(?<=<loc>https:\/\/example.org\/learn)[^<]+/g)).toEqual(parts.map((part) => part.path));
  });

  it('gives each locale’s scripts only their own words', async () => {
    const script = await site.file(site.record('/ja/').site.scripts[0].replace('/learn', ''));
    expect(script).toContain(ja['copy.done']);
    for (const other of ['Copied.', catalogueOf('ar')['copy.done'], ja['editor.run']])
      expect(script).not.toContain(other);
  });

  it('builds only the locales that are named, and with none is the English site', async () => {
    const prefixes = async (locales: string[]) =>
      (await openSite({ tracks: [track], translations, locales })).pagePaths.filter((each) =>
        each.endsWith('404.html'),
      );
    expect(await prefixes(['DE', 'en'])).toEqual(['/404.html', '/de/404.html']);
    const [none, plain] = await Promise.all([
      openSite({ tracks: [track], translations, locales: [] }),
      openSite({ tracks: [track] }),
    ]);
    expect(await none.file(KNOTS)).toBe(await plain.file(KNOTS));
    expect(await plain.file(KNOTS)).not.toMatch(/hreflang|<html[^>]* dir=|languages/);
  });
});

describe('finding a translation', () => {
  const knots = async (site) => sourced(await site.page(`/ja${KNOTS}`), ABOUT).text;

  it('works from a checkout with CRLF line ends, and stops once the English is edited', async () => {
    const { track, translations } = await translated({
      [ABOUT]: '結び目の話。',
      'sailor.json': { 'track:blurb': '船' },
    });
    write(track, { [ABOUT]: read(track, ABOUT).replaceAll('\n', '\r\n') });
    expect(await knots(await openSite({ tracks: [track], translations }))).toContain('結び目の話');
    write(track, { [ABOUT]: `${read(track, ABOUT)}More.\r\n` });
    expect(await knots(await openSite({ tracks: [track], translations }))).toContain('More.');
  });

  it('shows a template’s English expansion when the committed introduction is stale', async () => {
    const site = await translated({ [MOORING]: '古い。', [ABOUT]: '話。' }, { [MOORING]: '# Introduction\n\nOld.\n' });
    const { text, attributes } = sourced(await site.page('/ja/tracks/sailor/exercises/mooring/'), `${MOORING}.tpl`);
    expect([text, attributes.lang]).toEqual([expect.stringContaining('A first look at knots'), 'en']);
  });

  it('finds an image of a concept that a template includes', async () => {
    const site = await translated(
      { [MOORING]: '# はじめに\n\n## 結び目\n\n![絵](knot.png)\n' },
      {
        'concepts/knots/introduction.md': '# Introduction\n\n![Art](knot.png)\n',
        'concepts/knots/knot.png': 'png',
        [MOORING]: '# Introduction\n\n## Knots\n\n![Art](knot.png)\n',
      },
    );
    expect(site.found).toEqual([]);
    expect(valuesOf(await site.page('/ja/tracks/sailor/exercises/mooring/'), 'alt')).toContain('絵');
  });

  it('reads the folder and the locales from trackbook.json', async () => {
    const track = makeTrack({ 'trackbook.json': { translations: '../i18n', locales: ['ja'] } });
    makeTranslations(track, { ja: { [ABOUT]: '話。' }, ar: { [ABOUT]: 'نص' } }, path.join(track, '../i18n'));
    const site = await openSite({ tracks: [track] });
    expect([await knots(site), site.pagePaths.includes('/ar/')]).toEqual(['話。', false]);
  });

  it.each([
    [{ locales: ['jp'] }, /"jp" is not a locale that Trackbook knows.* has ar, ja\./],
    [{ locales: ['../ja'] }, /"\.\.\/ja" is not a locale/],
    [{ locales: ['ko'] }, /no translations into "ko".* has ar, ja\./],
    [{ locales: ['ja'], translations: undefined }, /no folder of translations was named/],
    [{ translations: path.join(scratch(), 'nowhere') }, /nowhere does not exist/],
    [
      { translations: write(scratch(), { 'ja/a.md': '', 'notes.txt': '' }) },
      /no folder "locales", and holds ja, notes.txt/,
    ],
    [{ translations: write(scratch(), { 'locales/ja.yml': '' }) }, /"locales" holds ja.yml, with no "content"/],
  ])('refuses %j, and says what it found', async (options, message) => {
    const track = makeTrack();
    const translations = makeTranslations(track, { ja: { [ABOUT]: '話。' }, ar: { [ABOUT]: 'نص' } });
    await expect(openSite({ tracks: [track], translations, ...options })).rejects.toThrow(message);
  });

  it('warns when nothing fits the track, and of a locale that it does not know', async () => {
    const track = makeTrack();
    const site = await openSite({
      tracks: [track],
      translations: makeTranslations(track, { nl: { 'sailor.json': {} } }),
    });
    expect(site.found).toEqual([
      'unused-translation config.json:3:11',
      'unused-translation locales/nl/metadata/sailor.json:1:1',
    ]);
  });
});

describe('a problem in a translation', () => {
  it('is told by its own file and line, with the English file, and an English one only once', async () => {
    const site = await translated(
      { [ABOUT]: '# 概要\n\n## 使い方\n\n[なし][nowhere] と [道](gone.md)\n' },
      { 'concepts/sails/about.md': '[Gone](#nowhere)\n' },
    );
    const file = translationPath(site.track, 'ja', ABOUT);
    expect(site.found).toEqual([
      'dead-anchor concepts/sails/about.md:1:1',
      `undefined-reference ${file}:5:1`,
      `dead-link ${file}:5:17`,
    ]);
    expect(site.diagnostics[2]).toMatchObject({
      track: 'sailor',
      root: site.translations,
      translates: ABOUT,
      message: expect.stringContaining(ABOUT),
    });
  });

  it.each([
    [{ [ABOUT]: '## 一\n\n## 二\n' }, 'translated-headings'],
    [{ [`${RIGGING}/instructions.md`]: '## 1. 一\n\n## 3. 三\n' }, 'translated-headings'],
    [{ [ABOUT]: '# 概要\n' }, 'unused-translation'],
    [{ 'sailor.json': '{ "track:blurb": ' }, 'invalid-json'],
    [{ 'sailor.json': [] }, 'invalid-value'],
    [{ 'sailor.json': { 'track:blurb': 7 } }, 'invalid-value'],
  ])('is reported for %j, and the site still builds', async (files, rule) => {
    const site = await translated(files, {}, { locales: ['ja'] });
    expect(site.diagnostics).toMatchObject([{ rule, file: expect.stringMatching(/^locales\/ja\//) }]);
    expect(site.record('/ja/').description).toBe('A language for boats.');
  });

  it('never runs, and never reaches outside its folder', async () => {
    const markup = '<img src=x onerror=alert(1)><script>alert(1)</script>';
    const { track, translations } = await translated({
      [ABOUT]: `${markup} [x](javascript:alert(1))`,
      'sailor.json': { 'concept:knots:name': markup, 'concept:knots:blurb': `"${markup}` },
    });
    const link = path.join(translations, translationPath(track, 'ja', 'concepts/sails/about.md'));
    write(path.dirname(link), { other: '' });
    symlinkSync(path.join(write(scratch(), { 'private.md': 'Private words' }), 'private.md'), link);
    const site = await openSite({ tracks: [track], translations });
    const [main] = withTag(await site.page(`/ja${KNOTS}`), 'main');
    expect(unsafeMarkup(main.inside)).toEqual([]);
    expect(withTag(main.inside, 'h1')[0].text).toBe(markup);
    expect(await site.file('/ja/tracks/sailor/concepts/sails/')).not.toContain('Private words');
    expect(site.rules).toContain('unsafe-path');
  });
});

describe('a site’s own words', () => {
  const withMessages = (messages: object) => translated({ [ABOUT]: '話。' }, { 'trackbook.json': { messages } });

  it('replace any entry, in English too, and stay text', async () => {
    const site = await withMessages({
      en: { 'exercises.count': { one: 'one job', other: '{count} jobs' }, 'copy.done': 'Got it' },
      ja: { 'footer.madeWith': '<b>船</b>と<link>港</link>' },
    });
    expect(await site.file('/tracks/sailor/exercises/')).toContain('6 jobs');
    expect(await site.file(site.record('/').site.scripts[0])).toContain('Got it');
    expect(await site.file('/ja/')).toContain('&lt;b&gt;船&lt;/b&gt;と<a href="https://exercism.org">港</a>');
  });

  it.each([
    [{ jp: {} }, '"jp" is not a locale'],
    [{ ja: { 'search.titel': '' } }, '"search.titel" is not a message'],
    [{ ja: { 'track.about': '{language}' } }, 'no value for {language}'],
    [{ ja: { 'editor.run': { other: '' } } }, 'has no plural forms'],
    [{ ja: { 'exercises.count': { one: '' } } }, 'plural forms such as'],
  ])('are refused when they are %j', (messages, text) => expect(withMessages(messages)).rejects.toThrow(text));

  it('are all that a page shows besides the track’s own', async () => {
    const blank = Object.fromEntries(Object.keys(catalogueOf('en')).map((key) => [key, '語']));
    const extras =
      '> [!TIP]\n> Knots[^1]\n\n- [x] Knots\n\n[video:vimeo/1]()\n\n```mermaid\ngraph TD\nKnots-->Sails\n```\n\n[^1]: Knots\n';
    const tracks = [makeTrack({ [ABOUT]: extras }), makePracticeTrack('javascript', { sums: SUMS.js })];
    const config = path.join(write(scratch(), { 'trackbook.json': { messages: { en: blank } } }), 'trackbook.json');
    const site = await openSite({ tracks, config });
    // A word of the interface that is none of the tracks' must have been written into the code.
    const wordsIn = (text: string) => new Set(text.toLowerCase().match(/[a-z]{3,}/g));
    const files = tracks.flatMap((root) => Object.entries(snapshot(root)).flat());
    const allowed = wordsIn(
      `${files.join(' ')} Trackbook exercism exercise download submit track zip README HELP HINTS`,
    );
    const left = new Set<string>();
    for (const address of site.pagePaths) {
      const html = await site.file(address);
      const labels = ['aria-label', 'placeholder', 'title'].flatMap((name) => valuesOf(elementsOf(html), name));
      for (const word of wordsIn(`${html.replace(/<("[^"]*"|[^>"])*>|&\w+;/g, ' ')} ${labels.join(' ')}`))
        if (!allowed.has(word)) left.add(word);
    }
    expect([...left]).toEqual([]);
    expect(await site.file(KNOTS)).toContain('<input type="checkbox" checked disabled aria-label="語">');
  });
});
