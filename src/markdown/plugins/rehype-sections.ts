import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import { BLOCK_TAGS } from '../allowed-html.ts';
import type { Context } from '../context.ts';
import type { TextSection } from '../document.ts';
import { isHeading } from '../nodes.ts';

const isCell = ({ tagName }: Element): boolean => tagName === 'td' || tagName === 'th';
const isBlock = (element: Element): boolean => BLOCK_TAGS.has(element.tagName) && !isCell(element);

/** Collects the text block by block, for the search index. */
export function rehypeSections(context: Context): (tree: Root) => void {
  let current: TextSection = { kind: 'prose', text: '', code: [] };
  const begin = (next: Partial<TextSection> = {}): void => {
    current.text = current.text.replace(/\s+/g, ' ').trim();
    if (current.text) context.sections.push(current);
    current = { kind: 'prose', text: '', code: [], ...next };
  };

  const enter = (element: Element): void => {
    const slot = context.slotOf(element);
    if (slot?.kind === 'code') begin({ kind: 'code', text: slot.code });
    else if (slot?.kind === 'widget') current.text += slot.slugs.at(-1)?.replaceAll('-', ' ') ?? '';
    else if (isHeading(element)) begin({ kind: 'heading', name: String(element.properties.id) });
    else if (isBlock(element)) begin();
    else if (element.tagName === 'code') current.code.push(toString(element));
    else if (isCell(element) || element.tagName === 'br') current.text += ' ';
  };

  return (tree) => {
    if (!context.highlight) return;
    visit(tree, {
      enter(node) {
        if (node.type === 'text') current.text += node.value;
        if (node.type !== 'element') return undefined;
        enter(node);
        const holdsProse = context.slotOf(node)?.kind !== 'code' && !/^(script|style|svg)$/.test(node.tagName);
        return holdsProse ? undefined : SKIP;
      },
      exit(node) {
        if (node.type === 'element' && isBlock(node)) begin();
      },
    });
    begin();
  };
}
