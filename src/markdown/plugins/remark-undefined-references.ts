import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { didYouMean } from '../../support/nearest.ts';
import { shorten } from '../../support/text.ts';
import { type Context, startOf } from '../context.ts';

const REFERENCE_END = /\]\[([^[\]]{0,200})\]|\[(\^[^\s[\]]{1,50})\]/g;
/** Past this, comparing each missing label with each defined one would be slow, so none is suggested. */
const MOST_COMPARISONS = 100_000;

function openingBracket(text: string, close: number, from: number): number | undefined {
  let depth = 0;
  for (let at = close; at >= Math.max(from, close - 500); at--) {
    if (text[at] === ']') depth++;
    if (text[at] === '[') depth--;
    if (depth === 0) return at;
  }
  return undefined;
}

/** `[^a-z]` is a pattern without backticks. */
const isFootnoteLabel = (label: string): boolean => /^\^\w[\w-]*$/.test(label) && !/^\^(\w-\w)+$/.test(label);
/** `grid[0][1]` and `int[][]` are code without backticks. */
const isIndexing = (text: string, open: number): boolean => /[\p{L}\p{N}\])]/u.test(text[open - 1] ?? '');

/** Reports `[text][label]` and `[^note]` that stayed text for want of a definition. */
export function remarkUndefinedReferences(context: Context): (tree: Root) => void {
  const { text } = context;
  return (tree) => {
    if (text.search(REFERENCE_END) < 0) return;
    const labels: string[] = [];
    const missing: { offset: number; label: string }[] = [];
    visit(tree, (node, _index, parent) => {
      if (node.type === 'definition') labels.push(node.identifier);
      if (node.type !== 'text' || !parent || !node.value.includes(']')) return;
      for (const { 1: reference, 2: footnote, index } of context.sourceOf(node).matchAll(REFERENCE_END)) {
        const at = startOf(node) + index;
        const open = footnote ? at : openingBracket(text, at, startOf(parent));
        if (open === undefined || text[open - 1] === '\\' || text[at - 1] === '\\') continue;
        const label = footnote ?? (reference || text.slice(open + 1, at));
        const isCode = footnote ? !isFootnoteLabel(label) : isIndexing(text, open);
        if (label.trim() && !isCode) missing.push({ offset: open, label });
      }
    });

    const candidates = labels.length * missing.length > MOST_COMPARISONS ? [] : labels;
    for (const { offset, label } of missing) {
      const message = `[${shorten(label, 60)}] has no definition, so it is shown as typed.`;
      const fix = `Add a line "[${shorten(label, 40)}]: ${label.startsWith('^') ? 'The note.' : 'https://…'}".`;
      context.report('undefined-reference', offset, message, didYouMean(label, candidates, fix));
    }
  };
}
