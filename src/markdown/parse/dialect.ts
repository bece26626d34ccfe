import type { Root } from 'mdast';
import { endBareAddresses, freeEmphasis, trimBareAddresses } from './cjk.ts';
import { markInlineMath } from './inline-math.ts';
import { type Insertion, parseWithInsertions } from './insertions.ts';
import type { Parser } from './parser.ts';
import { disableMathBlocks, findRunawayMath } from './runaway-math.ts';

/** Each costs one more parse. After this many, no later `$$` starts a block. */
const MOST_RUNAWAYS = 8;

function endOfParagraph(text: string, from: number): number {
  const length = text.slice(from).search(/\n[ \t>]*\n/);
  return length < 0 ? text.length : from + length;
}

/** Parses one text, with the dialect's departures from what the parser would do. */
export function parseDialect(parse: Parser, text: string): Root {
  let insertions = freeEmphasis(text);
  let tree = parseWithInsertions(parse, text, insertions);
  const parseAgainWith = (more: Insertion[]): void => {
    if (more.length === 0) return;
    insertions = insertions.concat(more);
    tree = parseWithInsertions(parse, text, insertions);
  };

  for (let count = 1; count <= MOST_RUNAWAYS; count++) {
    const start = findRunawayMath(tree, text);
    if (start === undefined) break;
    const end = count < MOST_RUNAWAYS ? endOfParagraph(text, start) : text.length;
    parseAgainWith(disableMathBlocks(text, start, end));
  }
  parseAgainWith(endBareAddresses(tree, text));
  parseAgainWith(markInlineMath(tree, text));
  trimBareAddresses(tree, text);
  return tree;
}
