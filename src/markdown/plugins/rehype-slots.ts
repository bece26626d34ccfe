import type { Element, ElementContent, Root } from 'hast';
import { visit } from 'unist-util-visit';
import { escapeHtml } from '../../support/text.ts';
import { drawCode } from '../code/block.ts';
import { type Context, raw, type Slot } from '../context.ts';
import { drawDiagram } from '../figures/diagram.ts';
import { drawFormula } from '../figures/formula.ts';

type Timed = <Result>(job: () => Result) => Result;

async function fill(element: Element, slot: Slot, context: Context, timed: Timed): Promise<void> {
  const become = (className: string, content: ElementContent): void => {
    element.properties = { className: [className] };
    element.children.unshift(content);
  };
  switch (slot.kind) {
    case 'code':
      return become('code', raw(timed(await drawCode(slot, context))));
    case 'math':
      return become(slot.display ? 'formula' : 'math', raw(timed(await drawFormula(slot, context))));
    case 'diagram':
      return become('diagram', raw(timed(await drawDiagram(slot, context))));
    case 'widget':
      return become('widget', context.mark(slot));
    case 'admonition':
      become('admonition', raw(`<p class="admonition-label">${escapeHtml(slot.label)}</p>`));
      Object.assign(element.properties, { dataAdmonition: slot.admonition, role: 'note' });
  }
}

/** Draws what was set aside before sanitising. Each drawer first loads what it needs, then runs against the clock. */
export function rehypeSlots(context: Context, timed: Timed): (tree: Root) => Promise<void> {
  return async (tree) => {
    const slots: [Element, Slot][] = [];
    visit(tree, 'element', (element) => {
      const slot = context.slotOf(element);
      if (slot) slots.push([element, slot]);
      delete element.properties.dataSlot;
    });
    for (const [element, slot] of slots) await fill(element, slot, context, timed);
  };
}
