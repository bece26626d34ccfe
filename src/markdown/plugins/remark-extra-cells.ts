import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { type Context, startOf } from '../context.ts';

/** GFM drops the cells that a row has beyond its header. They join the last cell instead, bars and all. */
export function remarkExtraCells(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('|')) return;
    visit(tree, 'table', (node) => {
      const width = node.children[0]?.children.length ?? 0;
      for (const row of node.children) {
        const extra = row.children.splice(width);
        const last = row.children.at(-1);
        if (!last || !extra[0] || extra.every((cell) => cell.children.length === 0)) continue;
        const message = 'This row has more cells than the header, and exercism.org drops the rest.';
        const hint = 'Write a bar within a cell as \\|, in code too.';
        context.report('extra-table-cell', startOf(extra[0]), message, hint);
        last.children = last.children.concat(
          extra.flatMap((cell) => [{ type: 'text', value: ' | ' }, ...cell.children]),
        );
      }
    });
  };
}
