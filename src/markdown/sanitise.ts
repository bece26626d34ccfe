import type { Comment, Element, Root } from 'hast';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { visitParents } from 'unist-util-visit-parents';
import { ALLOWED_TAGS, SANITISER } from './allowed-html.ts';
import type { Context, RawHtml } from './context.ts';
import { checkDepth } from './limits.ts';

const htmlParser = unified().use(rehypeRaw).freeze();
const sanitiser = unified().use(rehypeSanitize, SANITISER).freeze();
const commentKeepingSanitiser = unified()
  .use(rehypeSanitize, { ...SANITISER, allowComments: true })
  .freeze();

function parseHtml(tree: Root): Root {
  const parsed = htmlParser.runSync(tree);
  visitParents(parsed, checkDepth);
  return parsed;
}

/** Parses the author's HTML, which may open in one place and close in another, and keeps only what is allowed. */
export function sanitise(tree: Root): Root {
  return sanitiser.runSync(parseHtml(tree));
}

/** The same for a tree that a user's plugins have worked on. All but the author's HTML passes through as stand-ins. */
export function sanitiseAroundPlugins(tree: Root, context: Context): Root {
  const elements = new Map<unknown, Pick<Element, 'tagName' | 'properties'>>();
  const literals = new Map<string, RawHtml | Comment>();
  visit(tree, (node, index, parent) => {
    if (node.type === 'element') {
      const key = context.secretKey();
      elements.set(key, { tagName: node.tagName, properties: node.properties });
      if (!ALLOWED_TAGS.has(node.tagName)) node.tagName = 'span';
      node.properties = { dataSlot: key };
    }
    const isTrusted = node.type === 'comment' || (node.type === 'raw' && !node.data?.fromAuthor);
    if (isTrusted && parent && index !== undefined) {
      const key = context.secretKey();
      literals.set(key, node);
      parent.children[index] = { type: 'comment', value: key };
    }
  });

  const safe = commentKeepingSanitiser.runSync(parseHtml(tree));
  visit(safe, (node, index, parent) => {
    const original = node.type === 'element' && elements.get(node.properties.dataSlot);
    if (original) Object.assign(node, { tagName: original.tagName, properties: { ...original.properties } });
    if (node.type === 'comment' && parent && index !== undefined) {
      parent.children[index] = literals.get(node.value) ?? { type: 'text', value: '' };
    }
  });
  return safe;
}
