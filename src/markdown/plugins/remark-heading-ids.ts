import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import type { Context } from '../context.ts';

/** Notes the ids that a user's plugin gave to headings. */
export function remarkHeadingIds(context: Context): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node) => {
      if (node.type === 'paragraph') return SKIP;
      const id = node.type === 'heading' ? node.data?.hProperties?.id : undefined;
      if (typeof id === 'string') context.chosenIds.add(id);
      return undefined;
    });
}
