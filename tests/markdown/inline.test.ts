import { describe, expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';

/** The HTML, with each link as <a URL> and each formula as «TeX». */
async function outline(markdown: string) {
  const { parts } = await renderDocument(markdown);
  const tags = { link: ({ url }) => `<a ${decodeURI(url)}>`, 'link-end': () => '</a>' };
  return parts
    .map((part) => (typeof part === 'string' ? part : (tags[part.kind]?.(part) ?? '')))
    .join('')
    .replace(/<span class="math">.*?x-tex">(.*?)<\/annotation>.*?<\/span>/g, '«$1»')
    .replace(/^<p>(.*)<\/p>$/, '$1');
}

describe('single dollars', () => {
  it.each([
    ['$P$', '«P»'],
    ['So $x^2$, and ($a_1$ or $b_1$).', 'So «x^2», and («a_1» or «b_1»).'],
    ['$a*b*c$ and $\\{x\\}$', '«a*b*c» and «\\{x\\}»'],
    ['**$n$** is [$m$](/m)', '<strong>«n»</strong> is <a /m>«m»</a>'],
    ['It costs $5, or $x$ with $$ left', 'It costs $5, or «x» with $$ left'],
    ['式$x$は', '式«x»は'],
    ['$`x`$ and $$y$$ and $z$', '«x» and «y» and «z»'],
    ['`$x$` and \\$y$', '<code>$x$</code> and $y$'],
    ['$5 for [one](/a)$', '$5 for <a /a>one</a>$'],
    ['[$x$]\n\n[$x$]: /a', '<a /a>$x$</a>'],
  ])('reads %j', async (markdown, wanted) => expect(await outline(markdown)).toBe(wanted));

  it.each(['$8 or $15', '$HOME/$USER', '$a,$b', 'US$5 and A$6$', '$ x $', 'From $5 to 10$', '$1$2', 'Use $_ or $!'])(
    'leaves %j as typed',
    async (text) => expect(await outline(text)).toBe(text),
  );

  it('places a fault after a formula where it was written', async () => {
    const { messages } = await renderDocument('$x$ **「a」**の $\\nosuch$');
    expect(messages).toMatchObject([{ rule: 'invalid-math', offset: 13 }]);
  });
});

it.each([
  ['1~3 or 5~7', '1~3 or 5~7'],
  ['a~z *and* A~Z', 'a~z <em>and</em> A~Z'],
  ['~5 becomes 1~3', '~5 becomes 1~3'],
  ['月~金、土~日', '月~金、土~日'],
  ['~gone~, ~~gone~~ and a~~b~~c', '<del>gone</del>, <del>gone</del> and a<del>b</del>c'],
])('tells ranges from strikethrough in %j', async (markdown, wanted) => expect(await outline(markdown)).toBe(wanted));

it.each([
  ['**強調。**の', '<strong>強調。</strong>の'],
  [
    'これは**「強調」**です、*（注）*と~~消す。~~も',
    'これは<strong>「強調」</strong>です、<em>（注）</em>と<del>消す。</del>も',
  ],
  ['**스크립트(script)**는', '<strong>스크립트(script)</strong>는'],
  ['の**`a`**と**[b](/b)**を', 'の<strong><code>a</code></strong>と<strong><a /b>b</a></strong>を'],
  ['`。**の` \\*。\\*の \ufdd0**。**の', '<code>。**の</code> *。*の \ufdd0<strong>。</strong>の'],
  ['**a.**b と', '**a.**b と'],
  [
    '詳細はhttps://a.org/x。**次**、www.b.org」',
    '詳細は<a https://a.org/x>https://a.org/x</a>。<strong>次</strong>、<a http://www.b.org>www.b.org</a>」',
  ],
  [
    'https://a.org/日本・語、https://b.org（注）',
    '<a https://a.org/日本・語>https://a.org/日本・語</a>、<a https://b.org>https://b.org</a>（注）',
  ],
  ['<https://a.org/。> [a](/。)', '<a https://a.org/。>https://a.org/。</a> <a /。>a</a>'],
])('reads %j as Chinese, Japanese and Korean need', async (markdown, wanted) =>
  expect(await outline(markdown)).toBe(wanted),
);

it.each([
  [
    'استدع `foo()` هنا\n\nCall it.',
    '<p dir="rtl">استدع <code dir="ltr">foo()</code> هنا</p>\n<p dir="ltr">Call it.</p>',
  ],
  ['Python היא שפה', '<p dir="rtl">Python היא שפה</p>'],
  ['שלום means peace', 'שלום means peace'],
  ['קרא ל foo() כאן', '<p dir="rtl">קרא ל <bdi dir="ltr">foo()</bdi> כאן</p>'],
  ['- אחת שתיים\n- three', '<ul dir="rtl">\n<li>אחת שתיים</li>\n<li dir="ltr">three</li>\n</ul>'],
  ['<div dir="ltr">\n\nשלום\n\n</div>', '<div dir="ltr">\n<p>שלום</p>\n</div>'],
  [
    'שלום\n~~~\nשלום\n~~~',
    '<p dir="rtl">שלום</p>\n<div dir="ltr" class="code"><pre tabindex="0"><code>שלום</code></pre></div>',
  ],
])('gives each block of %j its direction', async (markdown, wanted) => expect(await outline(markdown)).toBe(wanted));
