import type { Element, Parents, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { BLOCK_TAGS } from '../allowed-html.ts';
import type { Context } from '../context.ts';
import type { TextSection } from '../document.ts';

/** Collects the text block by block, for the search index. */
export function rehypeSections(context: Context): (tree: Root) => void {
  let current: TextSection = { kind: 'prose', text: '', code: [] };
  const begin = (next: Partial<TextSection> = {}): void => {
    current.text = current.text.replace(/\s+/g, ' ').trim();
    if (current.text) context.sections.push(current);
    current = { kind: 'prose', text: '', code: [], ...next };
  };

  const readElement = (element: Element): void => {
    const slot = context.slotOf(element);
    const { tagName, properties } = element;
    const isCell = tagName === 'td' || tagName === 'th';
    const isBlock = BLOCK_TAGS.has(tagName) && !isCell;
    if (slot?.kind === 'code') begin({ kind: 'code', text: slot.code });
    else if (slot?.kind === 'widget') current.text += slot.slugs.at(-1)!.replaceAll('-', ' ');
    else if (/^h\d$/.test(tagName)) begin({ kind: 'heading', name: String(properties.id) });
    else if (isBlock) begin();
    else if (tagName === 'code') current.code.push(toString(element));
    else if (isCell || tagName === 'br') current.text += ' ';
    read(element);
    if (isBlock) begin();
  };

  const read = (parent: Parents): void => {
    for (const child of parent.children) {
      if (child.type === 'text') current.text += child.value;
      else if (child.type === 'element') readElement(child);
    }
  };

  return (tree) => {
    if (!context.highlight) return;
    read(tree);
    begin();
  };
}
