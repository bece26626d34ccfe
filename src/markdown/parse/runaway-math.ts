import type { Root } from 'mdast';
import { EXIT, visit } from 'unist-util-visit';
import { endOf, startOf } from '../context.ts';
import { FILLER, type Insertion } from './insertions.ts';

/** A `$$` that starts a line, inside any quotes and lists. */
const MATH_FENCE = /^[ \t>*+\d.)-]*(?=\$\$)/gm;

/** Where a block of math starts that is none: a line such as "$$ is the process id" would swallow the rest of the page. */
export function findRunawayMath(tree: Root, text: string): number | undefined {
  if (!text.includes('$$')) return undefined;
  let offset: number | undefined;
  visit(tree, 'math', (node) => {
    const source = text.slice(startOf(node), endOf(node)).trimEnd();
    const lastLine = source.slice(source.lastIndexOf('\n') + 1);
    const isClosed = source.includes('\n') && /^[\s>]*\$\$+$/.test(lastLine);
    if (isClosed && !node.meta) return undefined;
    offset = startOf(node);
    return EXIT;
  });
  return offset;
}

/** Keeps each `$$` in a range from starting a block. It can still start a formula within its paragraph. */
export function disableMathBlocks(text: string, from: number, to: number): Insertion[] {
  return Array.from(text.slice(from, to).matchAll(MATH_FENCE), ({ 0: prefix, index }) => ({
    offset: from + index + prefix.length,
    text: FILLER,
  }));
}
