import type { Html, Parent, Root, RootContent } from 'mdast';
import { shorten } from '../../support/text.ts';
import { ALLOWED_TAGS, BLOCK_TAGS, HARMLESS_STYLE, VOID_TAGS } from '../allowed-html.ts';
import { type Context, startOf } from '../context.ts';
import { eachNode, replaceNodes } from '../nodes.ts';

const ATTRIBUTE = String.raw`\s+[a-zA-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`;
/** A comment, a well-formed tag, or else a bare bracket. */
const MARKUP = new RegExp(String.raw`<!--(?:-?>|[^]*?-->)|<(/?)([a-zA-Z][\w-]*)((?:${ATTRIBUTE})*)\s*/?>|<`, 'g');
const ACTIVE_TAG = /^<\/?(script|style|iframe|object|embed|svg|form|link|meta|base|video|audio)\b/i;
const VERBATIM_BLOCK = /^\s*<(script|style|textarea|\?|!)/i;
const INLINE_PARENTS = new Set(['paragraph', 'heading', 'tableCell', 'emphasis', 'strong', 'delete', 'link']);

interface Token {
  text: string;
  index: number;
  role: 'comment' | 'tag' | 'text';
}

/** A tag counts as one when it is allowed and is closed, or need not be. `<T>` and a lone `<b>` are text. */
function readTokens(tree: Root): Map<Html, Token[]> {
  const tokens = new Map<Html, Token[]>();
  const open = new Map<string, Token[]>();
  eachNode(tree, (node, parent) => {
    if (node.type !== 'html') return;
    const found = Array.from(
      node.value.matchAll(MARKUP),
      ({ 0: text, 1: slash, 2: typed = '', 3: attributes, index }) => {
        const name = typed.toLowerCase();
        const token: Token = { text, index, role: text.startsWith('<!--') ? 'comment' : 'text' };
        if (!ALLOWED_TAGS.has(name)) return token;
        if (!open.has(name)) open.set(name, []);
        const opener = slash ? open.get(name)!.pop() : undefined;
        if (opener) opener.role = token.role = 'tag';
        else if (VOID_TAGS.has(name)) token.role = /^(img|col)$/.test(name) && !attributes ? 'text' : 'tag';
        else if (!slash) {
          open.get(name)!.push(token);
          const isBlock = BLOCK_TAGS.has(name) && !INLINE_PARENTS.has(parent.type);
          if (isBlock || (name === 'a' && attributes?.includes('='))) token.role = 'tag';
        }
        return token;
      },
    );
    tokens.set(node, found);
  });
  return tokens;
}

function unsafeAttribute(tag: string): string | undefined {
  return tag
    .matchAll(/\s([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g)
    .find(
      ([, name = '', ...value]) => /^on/i.test(name) || (/^style$/i.test(name) && !HARMLESS_STYLE.test(value.join(''))),
    )?.[1];
}

function report({ text, index, role }: Token, node: Html, context: Context): void {
  const offset = startOf(node) + index;
  const shown = shorten(text === '<' ? node.value.slice(index, index + 30).split('\n')[0]! : text, 40);
  const attribute = role === 'tag' && unsafeAttribute(text);
  if (attribute) {
    context.report(
      'unsafe-html',
      offset,
      `The attribute "${attribute}" is not allowed, and was left out.`,
      'Remove it.',
    );
  } else if (role !== 'text' || text.startsWith('</') || (text === '<' && !/[a-z!?]/i.test(shown[1] ?? ''))) {
    return;
  } else if (ACTIVE_TAG.test(shown)) {
    context.report(
      'unsafe-html',
      offset,
      `${shown} is not allowed, so it is shown as text.`,
      'Remove it, or put it in backticks.',
    );
  } else {
    const message = `${shown} is shown as text here, but exercism.org takes it for HTML and drops it.`;
    context.report('unknown-html', offset, message, 'Put it in backticks, or close the tag.');
  }
}

function rewrite(node: Html, tokens: Token[]): string {
  let [html, from] = ['', 0];
  for (const { text, index, role } of tokens) {
    html += node.value.slice(from, index) + { comment: '', tag: text, text: text.replaceAll('<', '&lt;') }[role];
    from = index + text.length;
  }
  return html + node.value.slice(from);
}

/** Sorts an author's HTML into tags to keep, comments to remove, and everything else, which becomes visible text. */
export function remarkHtml(context: Context): (tree: Root) => void {
  return (tree) => {
    const tokensOf = readTokens(tree);
    const replace = (node: RootContent, parent: Parent): RootContent | RootContent[] | undefined => {
      if (node.type !== 'html') return undefined;
      const { position, value } = node;
      const tokens = tokensOf.get(node)!;
      const isInline = INLINE_PARENTS.has(parent.type);
      const isVerbatim = !isInline && tokens[0]?.role === 'text' && VERBATIM_BLOCK.test(value);
      for (const token of isVerbatim ? tokens.slice(0, 1) : tokens) report(token, node, context);
      if (isVerbatim) return { type: 'code', value, position };
      if (isInline && tokens[0]?.role === 'text') return { type: 'text', value, position };

      const html = rewrite(node, tokens);
      if (!html.trim()) return [];
      context.hasHtml = true;
      return { ...node, value: isInline || tokens.some(({ role }) => role === 'tag') ? html : `<p>${html}</p>` };
    };
    if (tokensOf.size > 0) replaceNodes(tree, replace);
  };
}
