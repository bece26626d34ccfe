import type { Root } from 'mdast';
import { admonitionNamed } from '../admonition-names.ts';
import type { Context } from '../context.ts';
import { replaceNodes, slotNode } from '../nodes.ts';

/** Turns GitHub's alerts, such as `> [!NOTE]`, into admonitions. */
export function remarkAlerts(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes('[!')) return;
    replaceNodes(tree, 'blockquote', (node) => {
      if (node.children[0]?.type !== 'paragraph') return undefined;
      const inline = node.children[0].children;
      const [first] = inline;
      if (first?.type !== 'text') return undefined;
      const [marker = '', word = ''] = /^\[!(\w+)\]\s*/.exec(first.value) ?? [];
      const name = admonitionNamed(word);
      if (!name) return undefined;
      first.value = first.value.slice(marker.length);
      if (!first.value) inline.splice(0, inline[1]?.type === 'break' ? 2 : 1);
      const slot = slotNode(context, node, 'div', { kind: 'admonition', ...name });
      return { ...slot, type: 'admonition', fenced: false, children: node.children.slice(inline.length > 0 ? 0 : 1) };
    });
  };
}
