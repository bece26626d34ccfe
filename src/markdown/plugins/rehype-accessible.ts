import type { Element, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';

/** Lets the keyboard scroll whatever may be wider than a phone, and names the boxes of a task list. */
export function rehypeAccessible(): (tree: Root) => void {
  const adapt = (root: Root | Element): void =>
    visit(root, 'element', (element, index, parent) => {
      const { tagName, properties } = element;
      if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
      if (tagName === 'pre' || String(properties.className) === 'formula') properties.tabIndex = 0;
      if (tagName !== 'table' || !parent || index === undefined) return undefined;
      adapt(element);
      parent.children[index] = {
        type: 'element',
        tagName: 'div',
        properties: { className: ['table'], tabIndex: 0 },
        children: [element],
      };
      return SKIP;
    });
  return adapt;
}
