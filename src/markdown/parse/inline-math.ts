// A parser's own rule for single dollars takes `$8 or $15` for a formula, so they are found here instead.
import type { Nodes, Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { endOf, startOf } from '../context.ts';
import type { Insertion } from './insertions.ts';

/** It opens before a non-space, and closes after a non-space and before no letter or digit. */
const FORMULA = /\$(?![\s$])((?:[^$\\`\n]|\\[^\n])+)(?<!\s)\$(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}$])/uy;
/** What may stand before it: a space or a bracket, or text of a script that has no spaces. */
const BEFORE = /[\s\p{Ps}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff01-\uff1f]/u;

/** Words between dollars are a sentence about process ids or money, not a formula. */
export function isProse(tex: string): boolean {
  return !/[\\^_{]/.test(tex) && /\p{L}{2},?\s+\p{L}{2}|(^|\s)(and|or|to)(\s|$)/u.test(tex);
}

interface Dollar {
  offset: number;
  /** At the start of a cell, of emphasis or of a link's text. */
  isFirst: boolean;
  /** Two dollars make a formula only if nothing but text and emphasis lies between them. */
  stretch: number;
}

const isEmphasis = ({ type }: Nodes): boolean => type === 'emphasis' || type === 'strong' || type === 'delete';

/** A link whose text is also its address or its label would break if the text changed. */
function isOwnAddress(node: Nodes, text: string): boolean {
  if (node.type === 'linkReference') return node.referenceType !== 'full';
  return node.type === 'link' && text[startOf(node)] !== '[';
}

/** The dollar signs in plain text, in order. */
function dollarsIn(tree: Root, text: string): Map<number, Dollar> {
  const dollars = new Map<number, Dollar>();
  let stretch = 0;
  const endStretch = (node: Nodes): void => {
    if (node.type !== 'text' && !isEmphasis(node)) stretch++;
  };
  visit(tree, {
    enter(node, position) {
      endStretch(node);
      if (node.type !== 'text') return isOwnAddress(node, text) ? SKIP : undefined;
      for (const { 0: found, index } of text.slice(startOf(node), endOf(node)).matchAll(/\\.|\$/g)) {
        const offset = startOf(node) + index;
        if (found === '$') dollars.set(offset, { offset, isFirst: position === 0 && index === 0, stretch });
      }
      return undefined;
    },
    exit: endStretch,
  });
  return dollars;
}

/** A run of dollars that is nowhere in the text, so that it can only pair with itself. */
function unusedRun(text: string): string {
  const lengths = new Set(Array.from(text.matchAll(/\$+/g), ([run]) => run.length));
  let length = 2;
  // An escaped dollar makes a run look one longer than it is.
  while (lengths.has(length) || lengths.has(length + 1)) length++;
  return '$'.repeat(length);
}

/** Lengthens the dollars around each `$x^2$`, which makes it a formula to the parser. */
export function markInlineMath(tree: Root, text: string): Insertion[] {
  if (!/\$[^\s$][^$\n]*\$/.test(text)) return [];
  const dollars = dollarsIn(tree, text);
  const extra = unusedRun(text).slice(1);
  const insertions: Insertion[] = [];
  let from = 0;
  for (const { offset, isFirst, stretch } of dollars.values()) {
    if (offset < from || !(isFirst || BEFORE.test(text[offset - 1] ?? ' '))) continue;
    FORMULA.lastIndex = offset;
    const tex = FORMULA.exec(text)?.[1];
    if (tex === undefined || isProse(tex)) continue;
    const closing = offset + 1 + tex.length;
    if (dollars.get(closing)?.stretch !== stretch) continue;
    insertions.push({ offset, text: extra }, { offset: closing, text: extra });
    from = closing + 1;
  }
  return insertions;
}
