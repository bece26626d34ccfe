import { expect, it } from 'vitest';
import { JobRunner } from '../../src/pipeline/job-runner.ts';
import { renderDocument } from '../../lib/markdown/render.js';

async function html(text: string, isTranslation = true) {
  const { parts } = await renderDocument(text, { isTranslation });
  const pieces = parts.map((part) => (typeof part === 'string' ? part : `[${part.url ?? ''}]`));
  return pieces
    .join('')
    .replace(/<\/?p[^>]*>| dir="\w+"/g, '')
    .trim();
}

it.each([
  ['これは_大事_です', 'これは<em>大事</em>です'],
  ['_yes_と_no_の話', '<em>yes</em>と<em>no</em>の話'],
  ['値は__必ず__返る', '値は<strong>必ず</strong>返る'],
  ['これは_新しい_Rubyです', 'これは<em>新しい</em>Rubyです'],
  ['名前は_`a_b`_です', '名前は<em><code>a_b</code></em>です'],
  ['値big_numberと_小さい_値', '値big_numberと<em>小さい</em>値'],
  ['이것은 _배열_입니다', '이것은 <em>배열</em>입니다'],
  ['كبير و_صغير_ جدا', 'كبير و<em>صغير</em> جدا'],
  ['كبير و**«صغير»** جدا', 'كبير و<strong>«صغير»</strong> جدا'],
  ['これは**長い\n文**の後の**語**です', 'これは<strong>長い\n文</strong>の後の<strong>語</strong>です'],
  ['_লুপ_গুলো', '<em>লুপ</em>গুলো'],
])('reads the emphasis in %s', async (text, expected) => expect(await html(text)).toBe(expected));

it.each([
  '変数snake_case_nameを使う',
  '_privateと_otherの違い',
  'id_名前_idは名前',
  'في snake_case_name هنا',
  '下線_だけ',
  '式2*(3)と(4)*5',
])('leaves the marks of %s', async (text) => expect(await html(text)).toBe(text));

it('changes no code and no address', async () => {
  expect(await html('`は_真_です` [名](https://example.org/は_真_で)\n\n    は_真_です')).toMatch(
    /^<code>は_真_です<\/code> \[https:\/\/example.org\/%E3%81%AF_%E7%9C%9F_%E3%81%A7\].*<code>は_真_です<\/code>/s,
  );
});

it('reads an English file as CommonMark does', async () => {
  expect(await html('これは_大事_です', false)).toBe('これは_大事_です');
});

it('does not reuse a translation’s document when the same text turns up in a track', async () => {
  const runner = new JobRunner({ workers: 1 });
  const text = 'これは_大事_です';
  const file = { root: '/', track: 'sailor', path: 'a.md', text };
  const hasEmphasis = async (isTranslation: boolean) =>
    JSON.stringify((await runner.render([{ text, file, isTranslation }], true)).get(text)).includes('<em>');
  expect([await hasEmphasis(true), await hasEmphasis(false)]).toEqual([true, false]);
});
