import type { Root } from 'mdast';
import type { Context } from '../context.ts';
import { infoOf, replaceNodes, slotNode } from '../nodes.ts';

/** Sets code, formulas and diagrams aside, so that no HTML parser ever sees their text. */
export function remarkFences(context: Context): (tree: Root) => void {
  return (tree) =>
    replaceNodes(tree, 'code', (node) => {
      // A user's plugin has taken this block over.
      if (node.data?.hName) return undefined;
      const info = infoOf(node);
      if (/^math$/i.test(info)) return slotNode(context, node, 'div', { kind: 'math', tex: node.value, display: true });
      if (/^mermaid$/i.test(info)) return slotNode(context, node, 'div', { kind: 'diagram', source: node.value });
      return slotNode(context, node, 'div', { kind: 'code', code: node.value, info });
    });
}
