import path from 'node:path';
import { expect, it } from 'vitest';
import { build, check, loadSite } from '../../lib/index.js';
import { commitAll } from '../configlet/support.ts';
import { eventually } from '../support/browser.ts';
import { serve, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { makeTranslations, translationPath } from '../support/translations.ts';

const ABOUT = 'concepts/knots/about.md';
const KNOTS = 'tracks/sailor/concepts/knots/';

function setUp(text = '## 使い方\n\n最初。\n') {
  const track = makeTrack();
  const names = { 'sailor.json': { 'concept:knots:name': '結び目' } };
  return { track, translations: makeTranslations(track, { ja: { [ABOUT]: text, ...names }, ar: names }) };
}

it('rebuilds when a translation, the locales or a replaced word changes', async () => {
  const { track, translations } = setUp();
  const out = path.join(scratch(), 'out');
  const options = { tracks: [track], translations, out, cacheDir: scratch(), workers: 1 };
  const { pages } = await build(options);
  expect(pages).toBe((await loadSite({ tracks: [track], translations })).pages.length);
  expect((await build(options)).unchanged).toBe(true);

  makeTranslations(track, { ja: { 'concepts/sails/about.md': '## 使い方\n\n帆の話。\n' } }, translations);
  write(track, { 'trackbook.json': { messages: { ar: { 'frame.skip': 'هيا' } } } });
  await build(options);
  expect(read(out, 'ja/tracks/sailor/concepts/sails/index.html')).toContain('帆の話');
  expect(read(out, 'ar', KNOTS, 'index.html')).toContain('هيا');

  await build({ ...options, locales: ['ja'] });
  expect(Object.keys(snapshot(out)).filter((file) => /(^|\/)ar\//.test(file))).toEqual([]);
});

it('indexes an edited approach again for every locale', async () => {
  const { track, translations } = setUp();
  const options = { tracks: [track], translations, out: scratch(), cacheDir: scratch(), workers: 1 };
  await build(options);
  write(track, { 'exercises/practice/rowing/.approaches/oars/content.md': 'Feather the blade.' });
  await build(options);
  const fresh = scratch();
  await build({ ...options, out: fresh, cache: false });
  expect(snapshot(options.out)).toEqual(snapshot(fresh));
});

it('follows a translation under dev, and answers a missing page in its language', async () => {
  const { track, translations } = setUp();
  const server = await serve('dev', track, '--translations', translations, '--locales', 'ja');
  const text = async (address: string) => (await fetch(server.url + address)).text();
  try {
    expect(await text(`ja/${KNOTS}`)).toContain('最初');
    makeTranslations(track, { ja: { [ABOUT]: '直した。', 'concepts/sails/about.md': '新しい。' } }, translations);
    await eventually(() => text(`ja/${KNOTS}`)).toContain('直した');
    await eventually(() => text('ja/tracks/sailor/concepts/sails/')).toContain('新しい');
    expect(await text('ja/nowhere/')).toContain('ページが見つかりません');
    expect(await text('_trackbook/search/ja/catalogue.json')).toContain('sailor');
  } finally {
    await server.stop();
  }
});

it('counts in info what each locale covers', async () => {
  const { track, translations } = setUp();
  const json = await trackbook('info', track, '--translations', translations, '--format', 'json');
  // Six concepts have two texts, four lessons three and two other exercises one, and there are four more.
  const names = { translated: 1, total: 27 };
  expect(JSON.parse(json.stdout).locales).toEqual({
    ar: { texts: { translated: 0, total: 30 }, names },
    ja: { texts: { translated: 1, total: 30 }, names },
  });
  const { stdout } = await trackbook('info', track, '--translations', translations, '--locales', 'ja');
  expect(stdout).toContain('Translations: 1\n  ja      1 of 30 texts (3%), 1 of 27 names and blurbs (3%)\n');
});

it('tells what is new in translations that share the track’s repository', async () => {
  const track = makeTrack({ 'trackbook.json': { translations: '../i18n' } });
  const translate = (text: string) => makeTranslations(track, { ja: { [ABOUT]: text } }, path.join(track, '../i18n'));
  translate('## 使い方\n\n[古い][old]\n');
  commitAll(path.dirname(track));
  translate('## 使い方\n\n[古い][old]\n\n[新しい][new]\n');
  const { diagnostics } = await check({ tracks: [track], since: 'HEAD' });
  expect(diagnostics).toMatchObject([{ rule: 'undefined-reference', line: 5, translates: ABOUT }]);
});

it('reports a translation’s problem in check, and repairs no translation', async () => {
  const { track, translations } = setUp('## 使い方\n\n~~~exercism/warning\n注意\n~~~\n');
  const before = snapshot(translations);
  const { diagnostics } = await check({ tracks: [track], translations, fix: true });
  const file = translationPath(track, 'ja', ABOUT);
  expect(diagnostics).toMatchObject([{ rule: 'unknown-admonition', file, line: 3, translates: ABOUT }]);
  expect(snapshot(translations)).toEqual(before);
});
