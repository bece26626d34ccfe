import type { Root } from 'mdast';
import { didYouMean } from '../../support/nearest.ts';
import { shorten } from '../../support/text.ts';
import { type Context, startOf } from '../context.ts';
import { eachNode } from '../nodes.ts';

const REFERENCE_END = /\]\[([^[\]]{0,200})\]|\[(\^[^\s[\]]{1,50})\]/g;
/** Hints are left out past this many labels, where comparing all with all would be slow. */
const MOST_LABELS = 500;

function openingBracket(text: string, close: number, from: number): number | undefined {
  let depth = 0;
  for (let at = close; at >= Math.max(from, close - 500); at--) {
    if (text[at] === ']') depth++;
    if (text[at] === '[' && --depth === 0) return at;
  }
  return undefined;
}

/** Reports `[text][label]` and `[^note]` that stayed text for want of a definition. */
export function remarkUndefinedReferences(context: Context): (tree: Root) => void {
  const { text } = context;
  return (tree) => {
    const labels: string[] = [];
    eachNode(tree, (node) => {
      if (node.type === 'definition') labels.push(node.identifier);
    });
    const report = (offset: number, label: string): void => {
      const fix = `Add a line "[${shorten(label, 40)}]: ${label.startsWith('^') ? 'The note.' : 'https://…'}".`;
      const hint = didYouMean(label, labels.length > MOST_LABELS ? [] : labels, fix);
      context.report(
        'undefined-reference',
        offset,
        `[${shorten(label, 60)}] has no definition, so it is shown as typed.`,
        hint,
      );
    };

    eachNode(tree, (node, parent) => {
      if (node.type !== 'text' || !node.value.includes(']')) return;
      for (const { 1: label, 2: footnote, index } of context.sourceOf(node).matchAll(REFERENCE_END)) {
        const at = startOf(node) + index;
        const open = footnote ? at : openingBracket(text, at, startOf(parent));
        if (open === undefined || text[open - 1] === '\\' || text[at - 1] === '\\') continue;
        const name = footnote ?? (label || text.slice(open + 1, at));
        // `grid[0][1]` and `int[][]` are code without backticks, and `[^a-z]` is a pattern.
        const isCode = footnote
          ? !/^\^\w[\w-]*$/.test(name) || /^\^(\w-\w)+$/.test(name)
          : /[\p{L}\p{N}\])]/u.test(text[open - 1] ?? '');
        if (name.trim() && !isCode) report(open, name);
      }
    });
  };
}
