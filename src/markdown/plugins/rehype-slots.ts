import type { Element, Properties, Root } from 'hast';
import { visit } from 'unist-util-visit';
import { escapeHtml } from '../../support/text.ts';
import { renderCode } from '../code/block.ts';
import { type Context, raw, type Slot } from '../context.ts';
import { renderDiagram } from '../figures/diagram.ts';
import { renderFormula } from '../figures/formula.ts';

function propertiesOf(slot: Slot): Properties {
  if (slot.kind === 'admonition') return { className: ['admonition'], dataAdmonition: slot.admonition, role: 'note' };
  if (slot.kind === 'math') return { className: [slot.display ? 'formula' : 'math'] };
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
      return `<p class="admonition-label">${escapeHtml(slot.label)}</p>`;
  }
}

/** Renders what was set aside before sanitising. */
export function rehypeSlots(context: Context): (tree: Root) => Promise<void> {
  return async (tree) => {
    const slots = new Map<Element, Slot>();
    visit(tree, 'element', (element) => {
      const slot = context.slotOf(element);
      if (slot) slots.set(element, slot);
      delete element.properties.dataSlot;
    });
    for (const [element, slot] of slots) {
      element.properties = propertiesOf(slot);
      element.children.unshift(raw(await renderSlot(slot, context)));
    }
  };
}
