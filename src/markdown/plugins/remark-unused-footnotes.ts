import type { Root } from 'mdast';
import { type Context, startOf } from '../context.ts';
import { eachNode, replaceNodes } from '../nodes.ts';

/** Keeps a footnote that nothing refers to, or that is defined twice, where it stands. Other renderers drop it. */
export function remarkUnusedFootnotes(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('[^')) return;
    const awaited = new Set<string>();
    const collect = (parent: Parameters<typeof eachNode>[0]): void =>
      eachNode(parent, (node) => {
        if (node.type === 'footnoteReference') awaited.add(node.identifier);
        if (node.type !== 'footnoteDefinition') return true;
        if (awaited.has(node.identifier)) collect(node);
        return false;
      });
    // Twice, since a note may be defined before the reference to it.
    collect(tree);
    collect(tree);
    replaceNodes(tree, (node) => {
      if (node.type !== 'footnoteDefinition' || awaited.delete(node.identifier)) return undefined;
      const label = `[^${node.label}]`;
      context.report(
        'unused-footnote',
        startOf(node),
        `Nothing refers to this footnote.`,
        `Put ${label} in the text, or remove it.`,
      );
      const [first, ...rest] = node.children;
      const lead = { type: 'text', value: `${label}: ` } as const;
      return first?.type === 'paragraph'
        ? [{ ...first, children: [lead, ...first.children] }, ...rest]
        : [{ type: 'paragraph', children: [lead] }, ...node.children];
    });
  };
}
