import type { Root } from 'mdast';
import { disableMathBlocks, findRunawayMath } from './dollars.ts';
import { type Insertion, parseWithInsertions } from './insertions.ts';
import type { Parser } from './parser.ts';

/** Each costs one more parse. After this many, no later `$$` starts a block. */
const MOST_RUNAWAYS = 8;

function endOfParagraph(text: string, from: number): number {
  const length = text.slice(from).search(/\n[ \t>]*\n/);
  return length < 0 ? text.length : from + length;
}

/** Parses one text, with the dialect's departures from what the parser would do. */
export function parseDialect(parse: Parser, text: string): Root {
  let insertions: Insertion[] = [];
  let tree = parse(text);
  for (let count = 1; count <= MOST_RUNAWAYS; count++) {
    const start = findRunawayMath(tree, text);
    if (start === undefined) break;
    const end = count < MOST_RUNAWAYS ? endOfParagraph(text, start) : text.length;
    insertions = insertions.concat(disableMathBlocks(text, start, end));
    tree = parseWithInsertions(parse, text, insertions);
  }
  return tree;
}
