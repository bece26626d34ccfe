import type { Element, ElementContent, Properties, Root } from 'hast';
import rehypeRaw from 'rehype-raw';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { renderCode } from '../code/block.ts';
import { type Context, raw, type Slot } from '../context.ts';
import { renderDiagram } from '../figures/diagram.ts';
import { renderFormula } from '../figures/formula.ts';
import { admonitionLabel } from '../own-words.ts';

function propertiesOf(slot: Slot): Properties {
  if (slot.kind === 'admonition') return { className: ['admonition'], dataAdmonition: slot.admonition, role: 'note' };
  if (slot.kind === 'math') return slot.display ? { className: ['formula'], tabIndex: 0 } : { className: ['math'] };
  return { className: [slot.kind] };
}

/** The HTML that the slot's element starts with. */
async function renderSlot(slot: Slot, context: Context): Promise<string> {
  switch (slot.kind) {
    case 'code':
      return renderCode(slot, context);
    case 'math':
      return renderFormula(slot, context);
    case 'diagram':
      return renderDiagram(slot, context);
    case 'widget':
      return context.mark(slot).value;
    case 'admonition':
      return `<p class="admonition-label">${context.mark(admonitionLabel(slot.label)).value}</p>`;
  }
}

function slotsIn(tree: Root, context: Context): Map<Element, Slot> {
  const slots = new Map<Element, Slot>();
  visit(tree, 'element', (element) => {
    const slot = context.slotOf(element);
    if (slot) slots.set(element, slot);
    else delete element.properties.dataSlot;
  });
  return slots;
}

/** Lets a user's plugins see each slot's class, and each code block as the elements that the page will have. */
export function rehypeExposeSlots(context: Context): (tree: Root) => Promise<void> {
  const htmlParser = unified().use(rehypeRaw);
  return async (tree) => {
    context.slotsAreExposed = true;
    for (const [element, slot] of slotsIn(tree, context)) {
      Object.assign(element.properties, propertiesOf(slot));
      if (slot.kind !== 'code') continue;
      const block: Root = { type: 'root', children: [raw(await renderCode(slot, context))] };
      element.children = htmlParser.runSync(block).children as ElementContent[];
    }
  };
}

/** Renders what was set aside before sanitising. */
export function rehypeSlots(context: Context): (tree: Root) => Promise<void> {
  return async (tree) => {
    for (const [element, slot] of slotsIn(tree, context)) {
      delete element.properties.dataSlot;
      if (!context.slotsAreExposed) Object.assign(element.properties, propertiesOf(slot));
      const isRendered = context.slotsAreExposed && slot.kind === 'code';
      if (!isRendered) element.children.unshift(raw(await renderSlot(slot, context)));
    }
  };
}
