import { afterAll, beforeAll, expect, it } from 'vitest';
import { build } from '../../lib/index.js';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { makeTrack, scratch } from '../support/fixture.ts';
import { codeOn, makePracticeTrack, STUB, SUMS, typeCode } from '../support/practice.ts';
import { makeTranslations } from '../support/translations.ts';

const open = useBrowser();
const ABOUT = 'concepts/knots/about.md';
const KNOTS = 'tracks/sailor/concepts/knots/';
const PHONE = { viewport: { width: 360, height: 740 } };
let server: Awaited<ReturnType<typeof servePlainly>>;

beforeAll(async () => {
  const track = makeTrack();
  const text = (sentence: string) => `## 1\n\n${sentence} \`tie_rope()\`\n\n\`\`\`text\na <=> b\n\`\`\`\n`;
  const named = (name: string) => ({ 'sailor.json': { 'concept:knots:name': name } });
  const translations = makeTranslations(track, {
    ja: { [ABOUT]: text('船では結び目の強度が大切です。'), ...named('とても長い名前の結び目とロープワークの基礎知識') },
    ko: { [ABOUT]: text('배에서는 매듭이 중요합니다.'), ...named('아주 긴 이름을 가진 밧줄 묶기의 기초 지식') },
    ar: { [ABOUT]: text('تُربط السفينة بالحبال المتينة.'), ...named('العقد البحرية وطرق ربطها المختلفة') },
    hi: { [ABOUT]: text('यह कम काम की गाँठ है।') },
  });
  const out = `${scratch()}/out`;
  await build({
    tracks: [track, makePracticeTrack('javascript', { sums: SUMS.js })],
    translations,
    out,
    base: '/learn/',
  });
  server = await servePlainly(out, '/learn/');
});
afterAll(() => server.close());

it('changes language without JavaScript, on a phone', async () => {
  const page = await open(server.url + KNOTS, { ...PHONE, javaScriptEnabled: false });
  await page.click('.languages summary');
  await page.getByRole('link', { name: '日本語' }).click();
  await page.waitForURL(`${server.url}ja/${KNOTS}`);
  expect(await page.innerText('main')).toContain('船では');
});

it('mirrors an Arabic page, but not its code', async () => {
  const page = await open(`${server.url}ar/${KNOTS}`);
  const [sidebar, main] = await Promise.all(['.sidebar', 'main'].map((each) => page.locator(each).boundingBox()));
  expect(sidebar.x).toBeGreaterThan(main.x);
  const directionOf = (selector: string) => page.$eval(selector, (element) => getComputedStyle(element).direction);
  expect(await Promise.all(['.prose p', '.prose p code', 'pre'].map(directionOf))).toEqual(['rtl', 'ltr', 'ltr']);
});

it.each(['ja', 'ko', 'ar'])('fits the map’s labels in their boxes in %s, and the page in a phone', async (locale) => {
  const page = await open(`${server.url}${locale}/tracks/sailor/concepts/`);
  const overflowing = await page.$$eval('.lesson a', (links) =>
    links
      .filter((link) => link.scrollHeight > link.clientHeight + 1 || link.scrollWidth > link.clientWidth + 1)
      .map((link) => link.textContent),
  );
  expect(overflowing).toEqual([]);
  await page.setViewportSize(PHONE.viewport);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it.each([
  ['ja', '強度', KNOTS],
  ['ko', '매듭', KNOTS],
  ['ar', 'حبال', KNOTS],
  ['hi', 'काम', KNOTS],
  ['ja', '<=>', KNOTS],
  ['ar', 'tie_rope', KNOTS],
  ['ja', 'oars', 'tracks/sailor/exercises/rowing/approaches/oars/'],
])('searches in %s for %s, and stays there', async (locale, query, expected) => {
  const page = await open(`${server.url}${locale}/search/?q=${encodeURIComponent(query)}`);
  await page.waitForSelector('[data-search-state=done]');
  const found = await page.$$eval('a[data-search-result]', (links) => links.map((link) => link.pathname));
  expect(found[0]).toBe(`/learn/${locale}/${expected}`);
  expect((await page.innerText('tb-search [role=status]')).replace(query, '')).not.toMatch(/[a-z]/i);
});

it('shares progress and saved code between locales, and keeps the editor left to right', async () => {
  const page = await open(`${server.url}ja/${KNOTS}`);
  await page.getByRole('button', { name: '完了にする' }).click();
  await page.goto(server.url + KNOTS);
  await eventually(() => page.getAttribute('tb-done button', 'aria-pressed')).toBe('true');

  const editor = 'tracks/javascript/exercises/sums/edit/';
  await page.goto(server.url + editor);
  await typeCode(page, `${STUB}// mine`);
  await eventually(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('// mine');
  await page.goto(`${server.url}ar/${editor}`);
  expect(await codeOn(page)).toContain('// mine');
  expect(await page.$eval('.cm-content', (element) => getComputedStyle(element).direction)).toBe('ltr');
  expect(await page.innerText('[data-run]')).toBe('شغّل الاختبارات');
});
