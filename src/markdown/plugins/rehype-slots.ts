import type { Element, Root } from 'hast';
import { escapeHtml } from '../../support/text.ts';
import { drawCode } from '../code/block.ts';
import { type Context, raw, type Slot } from '../context.ts';
import { drawDiagram } from '../figures/diagram.ts';
import { drawFormula } from '../figures/formula.ts';
import { withinTimeLimit } from '../limits.ts';
import { eachElement } from '../nodes.ts';

/** The slot's class, and what draws the HTML that it starts with. */
async function drawerOf(slot: Slot, context: Context): Promise<[string, () => string]> {
  switch (slot.kind) {
    case 'code':
      return ['code', await drawCode(slot, context)];
    case 'math':
      return [slot.display ? 'formula' : 'math', await drawFormula(slot, context)];
    case 'diagram':
      return ['diagram', await drawDiagram(slot, context)];
    case 'widget':
      return ['widget', () => context.mark(slot).value];
    case 'admonition':
      return ['admonition', () => `<p class="admonition-label">${escapeHtml(slot.label)}</p>`];
  }
}

/** Draws what was set aside before sanitising: first loads what each slot needs, then draws them all against the clock. */
export function rehypeSlots(context: Context): (tree: Root) => Promise<void> {
  return async (tree) => {
    const slots: [Element, Slot][] = [];
    eachElement(tree, (element) => {
      const slot = context.slotOf(element);
      if (slot) slots.push([element, slot]);
      delete element.properties.dataSlot;
    });
    const drawings: (() => void)[] = [];
    for (const [element, slot] of slots) {
      const [className, draw] = await drawerOf(slot, context);
      element.properties = { className: [className] };
      if (slot.kind === 'admonition')
        Object.assign(element.properties, { dataAdmonition: slot.admonition, role: 'note' });
      drawings.push(() => element.children.unshift(raw(draw())));
    }
    const drawAll = (): void => drawings.forEach((draw) => draw());
    // A grammar, a formula or a diagram can be slow at any size.
    if (slots.some(([, { kind }]) => kind === 'math' || kind === 'diagram' || (kind === 'code' && context.highlight)))
      withinTimeLimit(drawAll);
    else drawAll();
  };
}
