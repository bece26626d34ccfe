import type { Parent, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Context } from '../context.ts';
import { replaceNodes, slotNode } from '../nodes.ts';
import { isProse } from '../parse/inline-math.ts';

/** GitHub's form, a code span between dollar signs. */
function takeQuotedMath({ children }: Parent, context: Context): void {
  for (const [index, node] of children.entries()) {
    const before = children[index - 1];
    const after = children[index + 1];
    if (node.type !== 'inlineCode' || before?.type !== 'text' || after?.type !== 'text') continue;
    if (!before.value.endsWith('$') || !after.value.startsWith('$')) continue;
    before.value = before.value.slice(0, -1);
    after.value = after.value.slice(1);
    children[index] = slotNode(context, node, 'span', { kind: 'math', tex: node.value, display: false });
  }
}

export function remarkMath(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('$')) return;
    visit(tree, (node) => {
      if ('children' in node) takeQuotedMath(node, context);
    });
    replaceNodes(tree, 'math', (node) =>
      slotNode(context, node, 'div', { kind: 'math', tex: node.value, display: true }),
    );
    replaceNodes(tree, 'inlineMath', (node, parent) => {
      if (isProse(node.value)) return { type: 'text', value: context.sourceOf(node), position: node.position };
      const display =
        parent.type === 'paragraph' && parent.children.length === 1 && context.sourceOf(node).startsWith('$$');
      return slotNode(context, node, 'span', { kind: 'math', tex: node.value, display });
    });
  };
}
