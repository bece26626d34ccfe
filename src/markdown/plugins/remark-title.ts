import type { Heading, Nodes, PhrasingContent, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Context } from '../context.ts';

const MORE_THAN_TEXT = new Set(['link', 'image', 'linkReference', 'imageReference', 'footnoteReference', 'slot']);

function isMoreThanText(node: Nodes): boolean {
  return MORE_THAN_TEXT.has(node.type) || ('children' in node && node.children.some(isMoreThanText));
}

/** What the page's own title cannot stand in for: links, images and notes. */
function remainsOf({ children }: Heading): PhrasingContent[] {
  // A tag opens in one node and closes in another, so nothing can be picked out from between them.
  if (children.some((node) => node.type === 'html' && /^<(a|img)\s/i.test(node.value))) return children;
  return children
    .filter(isMoreThanText)
    .flatMap((node, index): PhrasingContent[] => (index === 0 ? [node] : [{ type: 'text', value: ' ' }, node]));
}

/** Takes the leading title out, since the page has its own. */
export function remarkTitle(context: Context): (tree: Root) => void {
  return (tree) => {
    const index = tree.children.findIndex((node) => node.type !== 'definition');
    const first = tree.children[index];
    if (first?.type !== 'heading' || first.depth !== 1) return;
    // A badge's description is no part of a title, unless there is nothing else.
    const words = toString(first, { includeHtml: false, includeImageAlt: false }).trim();
    context.title = words || toString(first, { includeHtml: false }).trim();
    const id = first.data?.hProperties?.id;
    if (typeof id === 'string') context.titleId = id;

    const children = remainsOf(first);
    if (children.length === 0) tree.children.splice(index, 1);
    else tree.children[index] = { type: 'paragraph', children, position: first.position };
  };
}
