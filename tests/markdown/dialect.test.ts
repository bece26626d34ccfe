import { describe, expect, it } from 'vitest';
import { show, unsafeMarkup, valuesOf, withTag } from '../support/site.ts';

const fence = (info: string, body: string, marks = '~~~~') => `${marks}${info}\n${body}\n${marks}\n`;

describe('titles and headings', () => {
  it('drops the leading title, and demotes a later one', async () => {
    const { inside, text } = await show('<!-- a note -->\n# First\n\nText.\n\n# Second\n');
    expect(text).not.toContain('First');
    expect(withTag(inside, 'h2').map((heading) => heading.text)).toEqual(['Second']);
  });

  it.each([
    ['# About [maps](https://example.org/)', 'maps', ['a']],
    ['# About ![Badge](https://example.org/a.png)', '', ['img']],
    ['# About *[maps][m]*\n\n[m]: https://example.org/', 'maps', ['em', 'a']],
    ['# About <a href="https://example.org/">maps</a>', 'About maps', ['a']],
  ])('keeps the links and images of the title %j', async (title, shown, tags) => {
    const { inside } = await show(`${title}\n\nText.\n`);
    expect([
      inside.find(({ tag }) => tag === 'p').text,
      inside.find(({ tag }) => tag === 'p').inside.map(({ tag }) => tag),
    ]).toEqual([shown, tags]);
  });

  it('keeps a footnote that only the title refers to', async () => {
    expect((await show('# About[^n]\n\nText.\n\n[^n]: The note.\n')).text).toContain('The note.');
  });

  it('gives a heading the id that is written after it', async () => {
    const { inside, links, found } = await show(
      '# Top {#start}\n\n## Own\n\n## *A* b {#own}\n\n## Sets \\{#no}\n\n## `{#code}`\n\n[x](#own) [y](#start)\n',
    );
    expect(withTag(inside, 'h2').map(({ text, attributes }) => [text, attributes.id])).toEqual([
      ['Own', 'own-1'],
      ['A b', 'own'],
      ['Sets {#no}', 'sets-no'],
      ['{#code}', 'code'],
    ]);
    expect([links.map(([, href]) => href), found]).toEqual([['#own', '#start'], []]);
  });

  it('keeps a title that follows text', async () => {
    expect((await show('Text.\n\n# Late\n')).text).toContain('Late');
  });

  it("gives GitHub's ids and Exercism's, each once, and keeps clear of the layout's", async () => {
    const { inside } = await show('## What is `a.b`?\n\n## Same\n\n## Same\n\n## TB main\n');
    expect(valuesOf(inside, 'id')).toEqual([
      'what-is-ab',
      'h-what-is-a-b',
      'same',
      'h-same',
      'same-1',
      'x-tb-main',
      'h-tb-main',
    ]);
  });
});

describe('admonitions', () => {
  it.each(['note', 'caution', 'advanced'])('renders exercism/%s with Markdown inside', async (kind) => {
    const { inside, code, found } = await show(
      fence(`exercism/${kind}`, '## Inner\n\n**bold**\n\n```python\nx = 1\n```'),
    );
    expect(valuesOf(inside, 'data-admonition')).toEqual([kind]);
    expect([withTag(inside, 'h2').length, withTag(inside, 'strong').length, code, found]).toEqual([
      1,
      1,
      ['x = 1'],
      [],
    ]);
  });

  it.each([
    ['exercism/warning', 'caution'],
    ['exercism/note/', 'note'],
    ['@exercism/caution', 'caution'],
    ['exercism-note', 'note'],
    ['note', 'note'],
    ['Exercism/Advnaced', 'advanced'],
  ])('reads %s as %s, and warns', async (info, kind) => {
    const { inside, found } = await show(fence(info, 'Body'));
    expect([valuesOf(inside, 'data-admonition'), found]).toEqual([[kind], ['unknown-admonition 1:5']]);
  });

  it('keeps words that follow the kind', async () => {
    expect((await show(fence('exercism/note Mind the gap', 'Body'))).text).toContain('Mind the gap');
  });

  it('nests in a list and in another, and places a fault where it was written', async () => {
    const inner = fence('exercism/note', fence('exercism/caution', 'See [it][gone].'), '~~~~~');
    const { inside, found } = await show(`- Item\n\n${inner.replace(/^(?=.)/gm, '  ')}`);
    expect([valuesOf(inside, 'data-admonition'), found]).toEqual([['note', 'caution'], ['undefined-reference 5:7']]);
  });

  it("takes GitHub's alerts", async () => {
    const { inside, text } = await show('> [!WARNING]\n> Wet paint.\n\n> [!other]\n> Plain.\n');
    expect(valuesOf(inside, 'data-admonition')).toEqual(['caution']);
    expect(text).toMatch(/Warning\s*Wet paint\.\s*\[!other\]/);
  });

  it('links a reference that is defined outside, and warns', async () => {
    const { links, found } = await show(`${fence('exercism/note', '[the guide][g]')}\n[g]: https://example.org/\n`);
    expect([links, found]).toEqual([[['the guide', 'https://example.org/']], ['admonition-reference 2:1']]);
  });

  it('prefers the definition on its own side', async () => {
    const { links, found } = await show(
      `[out][g]\n\n${fence('exercism/note', '[in][g]\n\n[g]: https://in.example/')}\n[g]: https://out.example/\n`,
    );
    expect([links, found]).toEqual([
      [
        ['out', 'https://out.example/'],
        ['in', 'https://in.example/'],
      ],
      [],
    ]);
  });
});

describe('references', () => {
  it('shows an undefined one as typed', async () => {
    const { text, site } = await show('See [the `x` docs][gide].\n\n[guide]: https://example.org/\n');
    expect(text).toContain('[the x docs][gide]');
    expect(site.diagnostics).toMatchObject([
      { rule: 'undefined-reference', column: 5, hint: 'Did you mean "guide"?' },
      { rule: 'unused-definition', line: 3 },
    ]);
  });

  it('does not take indexing, patterns or comments for faults', async () => {
    const { found, text } = await show('grid[0][1], \\[a][b], [^a-z]\n\n[comment]: # (hidden)\n');
    expect([found, text.includes('hidden')]).toEqual([[], false]);
  });

  it('links footnotes both ways, and keeps one that nothing uses', async () => {
    const { links, inside, text, found } = await show('Fact.[^a]\n\n[^a]: Source.\n\n[^b]: Orphan.\n');
    expect(links.map(([, href]) => href)).toEqual(['#fn-a', '#fnref-a']);
    expect(valuesOf(inside, 'id')).toEqual(expect.arrayContaining(['fn-a', 'fnref-a']));
    expect([text.includes('[^b]: Orphan.'), found]).toEqual([true, ['unused-footnote 5:1']]);
  });
});

describe('HTML', () => {
  it.each(['<FOLDER>', '<T>', '<password>', 'List<S>', '<a>', '<K, V>', '<input>'])(
    'shows %s in prose',
    async (word) => {
      expect((await show(`Run it in ${word} first.\n`)).text).toBe(`Run it in ${word} first.`);
    },
  );

  it('keeps what is allowed, and removes comments', async () => {
    const { inside, text, found } = await show(
      '<details><summary>S</summary>\n\n*x*<sup>2</sup><br><kbd>K</kbd><!-- no --><a name="here"></a>\n\n</details>\n',
    );
    expect(inside.map(({ tag }) => tag)).toEqual(['details', 'summary', 'p', 'em', 'sup', 'br', 'kbd', 'span']);
    expect([valuesOf(inside, 'id'), text.includes('no'), found]).toEqual([['here'], false, []]);
  });

  it('shows the text that an unclosed comment would swallow', async () => {
    expect((await show('Before.\n\n<!-- oops\n\nAfter.\n')).text).toContain('After.');
  });

  it.each([
    '<script>alert(1)</script>',
    '<img src="https://example.org/a.png" onerror="alert(1)">',
    '<a href="java&#9;script:alert(1)">x</a>',
    '[x](JAVASCRIPT:alert(1))',
    '![x](data:image/svg+xml,<svg/onload=alert(1)>)',
    '[x](data:text/html,hello)',
    '<div style="position:fixed">x</div>',
    '<svg><foreignObject><iframe src="https://example.org"></iframe></foreignObject></svg>',
  ])('disarms and reports %s', async (markdown) => {
    const { inside, site } = await show(markdown);
    expect([...unsafeMarkup(inside), ...valuesOf(inside, 'style')]).toEqual([]);
    expect(site.rules[0]).toMatch(/^unsafe-(html|url)$/);
  });

  it("does not let HTML pose as Trackbook's own", async () => {
    const { inside } = await show('<div data-source="x" data-slot="0" data-admonition="note" class="code">x</div>');
    expect(inside.map(({ attributes }) => attributes)).toEqual([{}]);
  });
});

it.each([
  ['- a\n- b\n', 0],
  ['- a\n\n- b\n', 2],
  ['- a\n- b\n\n  c\n', 3],
])('gives the items of %j paragraphs only if the list is loose', async (markdown, count) => {
  expect(withTag((await show(markdown)).inside, 'p')).toHaveLength(count);
});

it('keeps the cells that a row has too many of', async () => {
  const { text, found } = await show('| a | b |\n|-|-|\n| 1 | x | y |\n');
  expect([text.includes('x | y'), found]).toEqual([true, ['extra-table-cell 3:9']]);
});

it('leaves punctuation as typed, and has the rest of GFM', async () => {
  const { text, inside, links } = await show('"a" -- b... ~~c~~ www.example.org\n\n- [x] done\n');
  expect(text).toContain('"a" -- b...');
  expect([withTag(inside, 'del').length, withTag(inside, 'input').length, links]).toEqual([
    1,
    1,
    [['www.example.org', 'http://www.example.org']],
  ]);
});

describe('math', () => {
  it.each(['$$\nx^2\n$$', 'So $$x^2$$ it is.', 'So $`x^2`$ it is.', '```math\nx^2\n```', '$$x^2 +\ny$$'])(
    'makes MathML of %j',
    async (markdown) => {
      expect(withTag((await show(markdown)).inside, 'msup')).toHaveLength(1);
    },
  );

  it.each(['$$ is the process id.', 'Both $$ and its parent $$ differ.'])('leaves %j as text', async (markdown) => {
    const { text, inside } = await show(`${markdown}\n\n## Next\n`);
    expect([text.includes(markdown), withTag(inside, 'h2').length, withTag(inside, 'math')]).toEqual([true, 1, []]);
  });

  it.each(['\\nosuch{x}', '\\href{javascript:alert(1)}{x}'])('shows %s as typed', async (tex) => {
    const { text, found } = await show(`$$${tex}$$`);
    expect([text, found]).toEqual([tex, ['invalid-math 1:1']]);
  });
});

describe('images for one theme', () => {
  const [A, B, C] = ['a', 'b', 'c'].map((name) => `https://example.org/${name}.png`);
  const source = (theme: string, url: string) =>
    `<source media="(prefers-color-scheme: ${theme})" srcset="${url} 1x, x.png 2x">`;

  it.each([
    [
      `<picture>\n  ${source('dark', B)}\n  <img alt="Map" src="${A}">\n</picture>`,
      [`light-only ${A}`, `dark-only ${B}`],
    ],
    [
      `So <picture>${source('dark', B)}${source('light', C)}<img alt="Map" src="${A}"></picture>`,
      [`light-only ${C}`, `dark-only ${B}`],
    ],
    [`<picture><source srcset="${B}" type="image/webp"><img alt="Map" src="${A}"></picture>`, [`undefined ${A}`]],
    [`![Map](${A}#gh-light-mode-only) ![Map](${B}#gh-dark-mode-only)`, [`light-only ${A}`, `dark-only ${B}`]],
    [`[![Map](${B})](https://example.org/#gh-dark-mode-only)`, [`dark-only ${B}`]],
  ])('reads %j', async (markdown, wanted) => {
    const { inside, found } = await show(markdown);
    const images = withTag(inside, 'img').map(({ attributes }) => `${attributes.class} ${attributes.src}`);
    expect([images, new Set(valuesOf(inside, 'alt')), withTag(inside, 'source'), found]).toEqual([
      wanted,
      new Set(['Map']),
      [],
      [],
    ]);
  });

  it('copies and checks a source as it does any image', async () => {
    const picture = (url: string) => `<picture>${source('dark', url)}<img src="${A}"></picture>\n\n`;
    const { inside, site } = await show(picture('night.png') + picture('javascript:alert(1)'), {
      'concepts/knots/night.png': 'png',
    });
    expect([valuesOf(inside, 'src'), site.rules]).toEqual([
      [A, expect.stringMatching(/^\/_trackbook\/.*night\.png$/), A],
      ['unsafe-url'],
    ]);
  });

  it('shows a <source> outside a picture as text', async () => {
    expect((await show('Copy <source> to <picture> <source a="b">.')).text).toBe(
      'Copy <source> to <picture> <source a="b">.',
    );
  });
});

describe('diagrams', () => {
  it.each([
    ['graph TD; A[One]-->B; B-->|maybe|C', ['B', 'C', 'One', 'maybe']],
    [
      'erDiagram\n"Two words" ||--|| Plain : ""\nPlain ||..|| "More of them" : later',
      ['More of them', 'Plain', 'Two words', 'later'],
    ],
    ['sequenceDiagram\nAnn->>Bob: Hello', ['Ann', 'Bob', 'Hello']],
  ])('draws every label of %j', async (source, labels) => {
    const { inside, code, found } = await show(fence('mermaid', source));
    expect(withTag(inside, 'text').map(({ text }) => text)).toEqual(expect.arrayContaining(labels));
    expect([code, found, unsafeMarkup(inside)]).toEqual([[source], [], []]);
  });

  it.each(['pie\n"a": 1', 'graph TD\nA --> B\nclick A "javascript:alert(1)"'])(
    'falls back on the source of %j',
    async (source) => {
      const { inside, code, found } = await show(fence('mermaid', source));
      expect([withTag(inside, 'svg'), code, found]).toEqual([[], [source], ['invalid-diagram 1:1']]);
    },
  );

  it('keeps a label as text, and the ids of two diagrams apart', async () => {
    const { inside } = await show(fence('mermaid', 'graph TD\nA["<img src=x onerror=alert(1)>"] --> B').repeat(2));
    const ids = valuesOf(inside, 'id');
    expect([unsafeMarkup(inside), withTag(inside, 'svg').length, new Set(ids).size]).toEqual([[], 2, ids.length]);
  });
});

describe('code', () => {
  it.each(['+---+\n| a |\n+---+', '\nafter a blank line', '\ttab <b> &amp; \n\n'])(
    'keeps every line of %j',
    async (body) => {
      expect((await show(fence('text', body) + fence('python', body))).code).toEqual([body, body]);
    },
  );

  it.each([
    ['x86asm', 'mov rax, 1 ; one'],
    ['nasm', 'mov rax, 1 ; one'],
    ['factor', ': square ( x -- y ) dup * ; ! twice'],
    ['jq', 'def f: "a" | length;'],
    ['batchfile', 'echo "a" & rem b'],
    ['Jinja2', '{% if a %}"b"{% endif %}'],
    ['{R}', 'f <- function(x) "a"'],
    ['rust,ignore', 'let a = "b";'],
    ['C#', 'var a = "b";'],
    ['Python3', 'a = "b"'],
  ])('colours %s', async (info, body) => {
    const { inside, code, found } = await show(fence(info, body));
    expect([code, found]).toEqual([[body], []]);
    expect(valuesOf(withTag(inside, 'span'), 'class')).not.toEqual([]);
  });

  it.each([
    ['julia-repl', 'julia> f(1,\n         2)\n3', ['julia> '], '3'],
    ['python', '>>> if a:\n...     1\nTrue', ['>>> ', '... '], 'True'],
    ['elixir', 'iex(1)> 1 + 1\n2', ['iex(1)> '], '2'],
    ['irb', 'irb(main):001:0> 1\n=> 1', ['irb(main):001:0> '], '=> 1'],
    ['bash', '$ ls\na\nb', ['$ '], 'a\nb'],
  ])('quietens the prompts and output of %s', async (info, body, prompts, output) => {
    const { inside, code } = await show(fence(info, body));
    const texts = (name: string) =>
      inside.filter(({ attributes }) => attributes.class === name).map(({ text }) => text);
    expect([code, texts('prompt'), texts('output')]).toEqual([[body], prompts, [output]]);
  });

  it.each([
    ['python {1,3-4}', ['a\n', 'c\n', 'd'], []],
    ['python{2} title="my file.py"', ['b\n'], ['my file.py']],
    ["{ 4-3, 9 } title='{1}'", ['c\n', 'd'], ['{1}']],
    ['text title=x.py', [], ['x.py']],
  ])('marks lines and takes a caption from %j', async (info, marked, captions) => {
    const { inside, code, found } = await show(fence(info, 'a\nb\nc\nd'));
    const texts = (test) => inside.filter(({ attributes }) => test(attributes)).map(({ text }) => text);
    expect(texts((attributes) => 'data-highlighted' in attributes)).toEqual(marked);
    expect([texts((attributes) => attributes.class === 'caption'), code, found]).toEqual([
      captions,
      ['a\nb\nc\nd'],
      [],
    ]);
  });

  it("marks one line of a transcript's output", async () => {
    const { inside, code } = await show(fence('bash {3}', '$ ls\na\nb\nc'));
    const marked = inside.find(({ attributes }) => 'data-highlighted' in attributes);
    expect([code, marked.text, valuesOf(marked.inside, 'class')]).toEqual([['$ ls\na\nb\nc'], 'b\n', ['output']]);
  });

  it('warns of an unknown name, and shows code that slipped onto the fence', async () => {
    const { site, text } = await show(fence('pyhton', 'a') + fence('total = 1', 'b'));
    expect(site.diagnostics).toMatchObject([
      { rule: 'unknown-language', column: 5, hint: 'Did you mean "python"?' },
      { line: 4 },
    ]);
    expect(text).toContain('total = 1');
  });

  it.each([
    ['```\nopen', '1:1'],
    ['- a\n\n  ```js\n  open\n\nb', '3:3'],
    ['````\nshort\n```\n', '1:1'],
  ])('warns that %j is never closed', async (markdown, place) => {
    expect((await show(markdown)).found).toEqual([`unclosed-fence ${place}`]);
  });
});
