import type { Root } from 'hast';
import { eachElement } from '../nodes.ts';

/** Lets the keyboard scroll whatever may be wider than a phone, and names the boxes of a task list. */
export function rehypeAccessible(): (tree: Root) => void {
  return (tree) =>
    eachElement(tree, (element, parent, index) => {
      const { tagName, properties } = element;
      if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
      if (tagName === 'pre' || String(properties.className) === 'formula') properties.tabIndex = 0;
      if (tagName !== 'table') return;
      parent.children[index] = {
        type: 'element',
        tagName: 'div',
        properties: { className: ['table'], tabIndex: 0 },
        children: [element],
      };
    });
}
