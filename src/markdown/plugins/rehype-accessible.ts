import type { Element, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';

function scrollable(table: Element): Element {
  const properties = { className: ['table'], tabIndex: 0, dir: table.properties.dir };
  return { type: 'element', tagName: 'div', properties, children: [table] };
}

/** Lets the keyboard scroll whatever may be wider than a phone. */
export function rehypeAccessible(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'element', (element, index, parent) => {
      const { tagName, properties } = element;
      if (tagName === 'pre') properties.tabIndex = 0;
      if (tagName === 'table' && parent && index !== undefined) parent.children[index] = scrollable(element);
      return tagName === 'p' ? SKIP : undefined;
    });
}
