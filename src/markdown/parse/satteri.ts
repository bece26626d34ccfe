import type { Root } from 'mdast';
import { markdownToMdast } from 'satteri';
import { SKIP } from 'unist-util-visit';
import { visitParents } from 'unist-util-visit-parents';
import { LIMITS } from '../../support/limits.ts';
import { endOf, startOf } from '../context.ts';
import { checkDepth, countMatches, overLimit, tooDeep } from '../limits.ts';
import { removePrefix } from './positions.ts';

const OPTIONS = { features: { frontmatter: false, gfm: true, math: { singleDollarTextMath: false } } };

/** The runs of marks that can open emphasis or strikethrough. */
const OPENERS = /(?<!\*)\*+(?=[^\s*])|(?<![_\p{L}\p{N}])_+(?=[^\s_])|(?<!~)~~?(?=[^\s~])/gu;
/** The start of a line that is within hundreds of quotes or lists. */
const DEEP_PREFIX = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t]){1000}(?=[ \t]*\S)/gm;

const countOpeners = (text: string): number => (text.match(OPENERS) ?? []).join('').length;
const blankOut = (marks: string): string => '%'.repeat(marks.length);

/**
 * Sätteri takes quadratic time on a line of nested quotes and on a paragraph of unmatched marks, and emphasis nested
 * deeply enough overflows its stack, which ends the process. These shapes are harmless in code, so a copy of the text
 * without them is parsed to see where they lie.
 */
function checkLimits(text: string): void {
  if (countOpeners(text) <= LIMITS.emphasisMarks && countMatches(text, DEEP_PREFIX) === 0) return;
  const harmless = text.replace(DEEP_PREFIX, blankOut).replace(OPENERS, blankOut);
  visitParents(markdownToMdast(harmless, OPTIONS), (node, ancestors) => {
    checkDepth(node, ancestors);
    if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'tableRow') return undefined;
    const source = text.slice(startOf(node), endOf(node));
    if (countMatches(source, DEEP_PREFIX) > 0) throw tooDeep(startOf(node));
    if (countOpeners(source) > LIMITS.emphasisMarks) {
      throw overLimit('a paragraph', LIMITS.emphasisMarks, 'Markdown marks for emphasis', startOf(node));
    }
    return SKIP;
  });
}

/** Sätteri stops making references, in silence, once their addresses add up to this many bytes and to the text's own. */
const REFERENCE_BYTES = 100_000;

/** The most bytes of addresses and titles that the text's references can stand for. */
function referenceBytes(text: string): number {
  const definitions = text.match(/\]:\s*.*(?:\n[ \t]*["'(].*)?/g) ?? [];
  const longest = definitions.reduce((most, definition) => Math.max(most, Buffer.byteLength(definition)), 0);
  return longest * countMatches(text, /\]/g);
}

export function parseWithSatteri(text: string): Root {
  checkLimits(text);
  const bytes = referenceBytes(text);
  if (bytes < Math.max(REFERENCE_BYTES, text.length)) return markdownToMdast(text, OPTIONS);

  // A long blank line raises Sätteri's limit above ours, which is reported. A character has up to three bytes.
  const padding = `${' '.repeat(Math.min(bytes, 4 * LIMITS.expandedCharacters))}\n`;
  const tree = markdownToMdast(padding + text, OPTIONS);
  removePrefix(tree, padding, text);
  return tree;
}
