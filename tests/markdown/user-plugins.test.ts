import { setImmediate } from 'node:timers/promises';
import rehypeExternalLinks from 'rehype-external-links';
import rehypeRaw from 'rehype-raw';
import remarkDirective from 'remark-directive';
import remarkGemoji from 'remark-gemoji';
import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { renderDocument } from '../../src/markdown/render.ts';
import { linkLoneText } from '../../src/site/lone-text.ts';
import { sourceOf } from '../../src/track/source.ts';

async function htmlOf(text: string, options: object) {
  const source = sourceOf({ track: '', root: '', path: 'a.md', text });
  const sections = linkLoneText(source, await renderDocument(text, options), () => {});
  return sections.map(({ html }) => html).join('');
}

const note = (body: string) => `~~~~exercism/note\n${body}\n~~~~\n`;
/** With any HTML of the author's, the whole tree goes through the sanitiser. */
const WITH_AND_WITHOUT_HTML = ['', '<b>Bold</b>\n\n'];

function remarkAsides() {
  return (tree) =>
    visit(tree, 'containerDirective', (node) => {
      if (node.name === 'aside') node.data = { hName: 'aside', hProperties: { className: ['side'], dataKind: 'tip' } };
    });
}

describe('published plugins', () => {
  it('runs remark-gemoji on the title, in admonitions and for search, but not in code', async () => {
    const text = `# Hi :tada:\n\n\`:tada:\`\n\n${note(':rocket:')}`;
    const { title, parts, sections } = await renderDocument(text, { remarkPlugins: [remarkGemoji] });
    expect([title, sections.map((section) => section.text)]).toEqual(['Hi 🎉', [':tada:', '🚀']]);
    expect(parts.join('')).toMatch(/<code>:tada:<\/code>.*data-admonition.*🚀/s);
  });

  it('runs rehype-external-links with its options', async () => {
    const rehypePlugins = [[rehypeExternalLinks, { target: '_blank', rel: ['nofollow', 'noopener'] }]];
    const html = await htmlOf(`[in](#a)\n\n${note('[out](https://example.org/ "T")')}`, { rehypePlugins });
    expect(html).toContain('<a href="#a">in</a>');
    expect(html).toContain('<a href="https://example.org/" title="T" rel="nofollow noopener" target="_blank">out</a>');
  });

  it.each(WITH_AND_WITHOUT_HTML)('takes the syntax of remark-directive, after %j', async (start) => {
    const html = await htmlOf(start + note(':::aside\n*Inside* ~~it~~\n:::'), {
      remarkPlugins: [remarkDirective, remarkAsides],
    });
    expect(html).toContain('<aside class="side" data-kind="tip"><p><em>Inside</em> <del>it</del></p></aside>');
  });

  it('loses nothing to a directive that no plugin handles', async () => {
    const text = 'At 10:30 see a:b and [concept:go/maps]().\n\n::leaf[x]\n\n:::box[Label]\n*Body*\n:::\n';
    expect(await htmlOf(text, { remarkPlugins: [remarkDirective] })).toBe(
      '<p>At 10:30 see a:b and <span class="widget"><a href="https://exercism.org/tracks/go/concepts/maps">Maps</a></span>.</p>\n' +
        '<p>::leaf[x]</p>\n<p>:::box[Label]</p>\n<p><em>Body</em></p>\n<p>:::</p>',
    );
  });

  it('leaves widgets, formulas and code whole when rehype-raw parses the tree again', async () => {
    const text = '[concept:go/maps]() $$x^2$$\n\n```json\n1\n```\n';
    expect(await htmlOf(text, { rehypePlugins: [rehypeRaw] })).toBe(await htmlOf(text, {}));
  });
});

describe('attributes', () => {
  const text = '## Head\n\n[link](https://example.org/) ![alt](a-invertible.svg)\n';
  const properties = () => ({ className: ['a', 'b'], dataNote: '"<', hidden: true, draggable: undefined });
  const expected =
    /<h2 id="own" class="a b" data-note="&quot;&lt;" hidden="">.*<a href="\S+" class="a b" data-note.*<img src="\S+" alt="alt" class="a b invertible" data-note/s;

  it.each(WITH_AND_WITHOUT_HTML)("carries a remark plugin's to the page, after %j", async (start) => {
    const plugin = () => (tree) =>
      visit(tree, ['heading', 'link', 'image'], (node) => {
        node.data = { hProperties: { ...properties(), ...(node.type === 'heading' && { id: 'own' }) } };
      });
    expect(await htmlOf(start + text, { remarkPlugins: [plugin] })).toMatch(expected);
  });

  it("carries an asynchronous rehype plugin's", async () => {
    const plugin = () => async (tree) => {
      await setImmediate();
      visit(tree, 'element', (node) => {
        if (/^(h2|a|img)$/.test(node.tagName)) Object.assign(node.properties, properties());
        if (node.tagName === 'h2') node.properties.id = 'own';
      });
    };
    expect(await htmlOf(text, { rehypePlugins: [plugin] })).toMatch(expected);
  });
});

it("trusts a plugin's HTML, and still sanitises the author's", async () => {
  const wrap = () => (tree) => {
    tree.children.unshift({ type: 'html', value: '<video onplay="go()">' });
    tree.children.push({ type: 'html', value: '</video>' });
  };
  const copy = () => (tree) => structuredClone(tree);
  const html = await htmlOf('<b onclick="a()" class="x" data-slot="1">x</b><!-- y -->', {
    remarkPlugins: [wrap, copy],
  });
  expect(html).toBe('<video onplay="go()">\n<p><b>x</b></p>\n</video>');
});

it('shows a rehype plugin the elements of code, and names a heading that it adds', async () => {
  const plugin = () => (tree) => {
    visit(tree, { tagName: 'pre' }, (node) => void (node.properties.dataSeen = 'yes'));
    tree.children.push({ type: 'element', tagName: 'h2', properties: {}, children: [{ type: 'text', value: 'A' }] });
  };
  const text = '## A\n\n```json\n1\n```\n';
  expect(await htmlOf(text, { rehypePlugins: [plugin] })).toMatch(/<pre tabindex="0" data-seen="yes">.*<h2 id="a-1">/);
  const { sections } = await renderDocument(text, { rehypePlugins: [plugin] });
  expect(sections.map((section) => section.text)).toEqual(['A', '1', 'A']);
});

it('gives the same HTML with plugins that do nothing', async () => {
  const text = `## A\n\n<b>b</b>\n\n${note('```\n\n\t1\n```')}\n| c |\n|:-|\n`;
  const plugins = [() => {}];
  expect(await htmlOf(text, { remarkPlugins: plugins, rehypePlugins: plugins })).toBe(await htmlOf(text, {}));
});

it('sets a plugin up once for all texts', async () => {
  let count = 0;
  const remarkPlugins = [() => void count++];
  for (const text of ['a', 'b']) await renderDocument(text, { remarkPlugins });
  expect(count).toBe(1);
});

describe('a plugin that fails', () => {
  const boom = () => {
    throw new RangeError('Boom');
  };
  const throwing = () => boom;
  const rejecting = () => async () => boom();
  const callingBack = () => (_tree, _file, next) => next(new Error('Boom'));
  function badSyntax() {
    this.data('micromarkExtensions', [{ text: { 97: { tokenize: boom } } }]);
  }

  it.each([
    [{ remarkPlugins: [remarkGemoji, throwing] }, 'remark plugin "throwing"'],
    [{ rehypePlugins: [[rejecting, {}]] }, 'rehype plugin "rejecting"'],
    [{ remarkPlugins: [callingBack] }, 'remark plugin "callingBack"'],
    [{ remarkPlugins: [boom] }, 'remark plugin "boom"'],
    [{ remarkPlugins: [badSyntax] }, 'remark plugin "badSyntax"'],
    [{ rehypePlugins: [rehypeRaw, () => boom] }, 'rehype plugin number 2'],
  ])('is named (%#)', async (options, label) => {
    await expect(renderDocument('a', options)).rejects.toMatchObject({
      name: 'TrackbookError',
      message: `The ${label} failed on this text: Boom`,
    });
  });
});
