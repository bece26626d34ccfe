import type { Html, Parent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { firstLine, shorten } from '../../support/text.ts';
import { ALLOWED_TAGS, BLOCK_TAGS, HARMLESS_STYLE, VOID_TAGS } from '../allowed-html.ts';
import { type Context, startOf } from '../context.ts';
import { overLimit } from '../limits.ts';
import { replaceNodes } from '../nodes.ts';

const ATTRIBUTE = String.raw`\s+[a-zA-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`;
/** A comment, a well-formed tag, or else a bare bracket. */
const MARKUP = new RegExp(String.raw`<!--(?:-?>|[^]*?-->)|<(/?)([a-zA-Z][\w-]*)((?:${ATTRIBUTE})*)\s*/?>|<`, 'g');
const ACTIVE_TAG = /^<\/?(script|style|iframe|object|embed|svg|form|link|meta|base|video|audio)\b/i;
const VERBATIM_BLOCK = /^\s*<(script|style|textarea|\?|!)/i;
const INLINE_PARENTS = new Set(
  'paragraph heading tableCell emphasis strong delete link textDirective leafDirective'.split(' '),
);

interface Token {
  text: string;
  index: number;
  role: 'comment' | 'tag' | 'text';
}

function findMarkup(html: string): RegExpExecArray[] {
  // Past the last end of a comment, each `<!--` would be a search to the end of the text in vain.
  const lastCommentEnd = html.lastIndexOf('-->');
  const searched = html.replace(/<!--/g, (start, index: number) => (index > lastCommentEnd ? '<!  ' : start));
  return [...searched.matchAll(MARKUP)];
}

/** A tag counts as one when it is allowed and is closed, or need not be. `<T>` and a lone `<b>` are text. */
function readTokens(tree: Root): Map<Html, Token[]> {
  const tokens = new Map<Html, Token[]>();
  const openByName = new Map<string, Token[]>();
  /** These are tags only once the `<picture>` around them has closed. */
  const sources: Token[] = [];
  let openCount = 0;

  const readToken = (match: RegExpExecArray, isInline: boolean): Token => {
    const { 0: text, 1: slash, 2: typedName = '', 3: attributes = '', index } = match;
    const name = typedName.toLowerCase();
    const token: Token = { text, index, role: text.startsWith('<!--') ? 'comment' : 'text' };
    if (!ALLOWED_TAGS.has(name)) return token;
    if (name === 'source') {
      if (openByName.get('picture')?.length && attributes) sources.push(token);
      return token;
    }
    if (VOID_TAGS.has(name)) {
      const lacksAttributes = (name === 'img' || name === 'col') && !attributes;
      return lacksAttributes ? token : { ...token, role: 'tag' };
    }
    const open = getOrCreate(openByName, name, () => []);
    if (!slash) {
      open.push(token);
      openCount++;
      const isBlock = BLOCK_TAGS.has(name) && !isInline;
      if (isBlock || (name === 'a' && attributes.includes('='))) token.role = 'tag';
      return token;
    }
    const opener = open.pop();
    if (!opener) return token;
    openCount--;
    opener.role = 'tag';
    if (name === 'picture') for (const source of sources.splice(0)) source.role = 'tag';
    return { ...token, role: 'tag' };
  };

  visit(tree, 'html', (node, _index, parent) => {
    const isInline = INLINE_PARENTS.has(parent?.type ?? '');
    const found = findMarkup(node.value).map((match) => {
      const token = readToken(match, isInline);
      // The HTML parser searches all open elements at each tag.
      if (openCount > LIMITS.openTags) throw overLimit('HTML', LIMITS.openTags, 'open tags', startOf(node));
      return token;
    });
    tokens.set(node, found);
  });
  return tokens;
}

function unsafeAttribute(tag: string): string | undefined {
  for (const [, name = '', ...value] of tag.matchAll(/\s([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g)) {
    if (/^on/i.test(name)) return name;
    if (/^style$/i.test(name) && !HARMLESS_STYLE.test(value.join(''))) return name;
  }
  return undefined;
}

function report({ text, index, role }: Token, node: Html, context: Context): void {
  const offset = startOf(node) + index;
  const attribute = role === 'tag' && unsafeAttribute(text);
  if (attribute) {
    const message = `The attribute "${attribute}" is not allowed, and was left out.`;
    context.report('unsafe-html', offset, message, 'Remove it.');
  }
  if (role !== 'text') return;

  const shown = shorten(text === '<' ? firstLine(node.value.slice(index, index + 30)) : text, 40);
  const looksLikeOpeningTag = /^<[a-z!?]/i.test(shown);
  if (!looksLikeOpeningTag) return;
  if (ACTIVE_TAG.test(shown)) {
    const message = `${shown} is not allowed, so it is shown as text.`;
    context.report('unsafe-html', offset, message, 'Remove it, or put it in backticks.');
  } else {
    const message = `${shown} is shown as text here, but exercism.org takes it for HTML and drops it.`;
    context.report('unknown-html', offset, message, 'Put it in backticks, or close the tag.');
  }
}

function rewrite(node: Html, tokens: Token[]): string {
  let html = '';
  let from = 0;
  for (const { text, index, role } of tokens) {
    html += node.value.slice(from, index);
    if (role === 'tag') html += text;
    if (role === 'text') html += text.replaceAll('<', '&lt;');
    from = index + text.length;
  }
  return html + node.value.slice(from);
}

/** Sorts an author's HTML into tags to keep, comments to remove, and everything else, which becomes visible text. */
export function remarkHtml(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('<')) return;
    const tokensOf = readTokens(tree);
    const replace = (node: Html, parent: Parent): RootContent | RootContent[] => {
      const { position, value } = node;
      const tokens = tokensOf.get(node) ?? [];
      const isInline = INLINE_PARENTS.has(parent.type);
      const isVerbatim = !isInline && tokens[0]?.role === 'text' && VERBATIM_BLOCK.test(value);
      for (const token of isVerbatim ? tokens.slice(0, 1) : tokens) report(token, node, context);
      if (isVerbatim) return { type: 'code', value, position };
      if (isInline && tokens[0]?.role === 'text') return { type: 'text', value, position };

      const html = rewrite(node, tokens);
      if (!html.trim()) return [];
      context.hasHtml = true;
      const isBareText = !isInline && !tokens.some(({ role }) => role === 'tag');
      return { ...node, value: isBareText ? `<p>${html}</p>` : html, data: { fromAuthor: true } };
    };
    if (tokensOf.size > 0) replaceNodes(tree, 'html', replace);
  };
}
