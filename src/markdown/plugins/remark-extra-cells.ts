import type { Root } from 'mdast';
import { type Context, startOf } from '../context.ts';
import { eachNode } from '../nodes.ts';

/** GFM drops the cells that a row has beyond its header. They join the last cell instead, bars and all. */
export function remarkExtraCells(context: Context): (tree: Root) => void {
  return (tree) =>
    eachNode(tree, (node) => {
      if (node.type !== 'table') return;
      const width = node.children[0]?.children.length ?? 0;
      for (const row of node.children) {
        const extra = row.children.splice(width);
        const last = row.children.at(-1);
        if (!last || extra.every((cell) => cell.children.length === 0)) continue;
        const message = 'This row has more cells than the header, and exercism.org drops the rest.';
        context.report(
          'extra-table-cell',
          startOf(extra[0]!),
          message,
          'Write a bar within a cell as \\|, in code too.',
        );
        last.children = last.children.concat(
          extra.flatMap((cell) => [{ type: 'text', value: ' | ' }, ...cell.children]),
        );
      }
    });
}
