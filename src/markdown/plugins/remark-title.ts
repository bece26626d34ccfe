import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Context } from '../context.ts';

/** Takes the leading title out, since the page has its own. */
export function remarkTitle(context: Context): (tree: Root) => void {
  return (tree) => {
    const index = tree.children.findIndex((node) => node.type !== 'definition');
    const first = tree.children[index];
    if (first?.type !== 'heading' || first.depth !== 1) return;
    context.title = toString(first, { includeHtml: false }).trim();
    tree.children.splice(index, 1);
  };
}
