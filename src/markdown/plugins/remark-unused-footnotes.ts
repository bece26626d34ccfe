import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { type Context, startOf } from '../context.ts';
import { replaceNodes } from '../nodes.ts';

/** The footnotes that the text refers to, directly or from another footnote. */
function usedFootnotes(tree: Root): Set<string> {
  const used = new Set<string>();
  const collect = (): void =>
    visit(tree, (node) => {
      if (node.type === 'footnoteReference') used.add(node.identifier);
      return node.type === 'footnoteDefinition' && !used.has(node.identifier) ? SKIP : undefined;
    });
  // Twice, since a note may be defined before the reference to it.
  collect();
  collect();
  return used;
}

/** Keeps a footnote that nothing refers to, or that is defined twice, where it stands. Other renderers drop it. */
export function remarkUnusedFootnotes(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('[^')) return;
    const undefinedSoFar = usedFootnotes(tree);
    replaceNodes(tree, 'footnoteDefinition', (node) => {
      if (undefinedSoFar.has(node.identifier)) {
        undefinedSoFar.delete(node.identifier);
        return undefined;
      }
      const label = `[^${node.label}]`;
      const hint = `Put ${label} in the text, or remove it.`;
      context.report('unused-footnote', startOf(node), 'Nothing refers to this footnote.', hint);
      const [first, ...rest] = node.children;
      const lead = { type: 'text', value: `${label}: ` } as const;
      return first?.type === 'paragraph'
        ? [{ ...first, children: [lead, ...first.children] }, ...rest]
        : [{ type: 'paragraph', children: [lead] }, ...node.children];
    });
  };
}
