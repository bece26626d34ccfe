// Sätteri takes no syntax extensions. Where the dialect reads a text differently, the parser is steered by inserting
// characters, which are taken out of the tree again. That works the same with either parser.
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Parser } from './parser.ts';
import { countBelow, locatorOf, movePositions } from './positions.ts';

/** `text` goes before the character at `offset`. */
export interface Insertion {
  offset: number;
  text: string;
}

/** In an insertion, this stands for a character that the text lacks, and that is like a letter to a parser. */
export const FILLER = '\0';

/** Ends a bare address, as only a space or a `<` can. The fillers tell it from a `<` of the author's. */
export const ADDRESS_END = `<${FILLER}${FILLER}`;

/** In an insertion, this stands for a mark of punctuation that the text lacks. */
export const SPACER = '\x01';

/** These are the marks of old manuscripts. A text with all of them gets no spacer. */
const RARE_PUNCTUATION = Array.from({ length: 14 }, (_, index) => String.fromCharCode(0x2e0e + index));

/** The search starts among the noncharacters, which Unicode sets aside for a program's own use. */
function unusedCharacter(text: string): string {
  const used = new Set(text.match(/[\u{fdd0}-\u{10ffff}]/gu));
  let code = 0xfdd0;
  while (used.has(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}

const TEXT_FIELDS = ['value', 'url', 'title', 'alt', 'label', 'identifier', 'lang', 'meta'];

function removeFillers(node: Nodes, filler: string, spacer: string): void {
  for (const [field, value] of Object.entries(node)) {
    if (TEXT_FIELDS.includes(field) && typeof value === 'string') {
      Object.assign(node, {
        [field]: value
          .replaceAll(ADDRESS_END.replaceAll(FILLER, filler), '')
          .replaceAll(filler, '')
          .replaceAll(spacer, ''),
      });
    }
  }
}

/** The tree of the text with the insertions, as if the parser had made it from the text alone. */
export function parseWithInsertions(parse: Parser, text: string, insertions: readonly Insertion[]): Root {
  if (insertions.length === 0) return parse(text);
  const filler = unusedCharacter(text);
  const spacer = RARE_PUNCTUATION.find((mark) => !text.includes(mark)) ?? '';
  let changed = '';
  let from = 0;
  const insertedAt: number[] = [];
  for (const insertion of insertions.toSorted((a, b) => a.offset - b.offset)) {
    changed += text.slice(from, insertion.offset);
    const inserted = insertion.text.replaceAll(FILLER, filler).replaceAll(SPACER, spacer);
    for (let index = 0; index < inserted.length; index++) insertedAt.push(changed.length + index);
    changed += inserted;
    from = insertion.offset;
  }
  const tree = parse(changed + text.slice(from));

  const locate = locatorOf(text);
  movePositions(tree, (offset) => locate(offset - countBelow(insertedAt, offset)));
  visit(tree, (node) => removeFillers(node, filler, spacer));
  visit(tree, (node) => {
    if (!('children' in node)) return;
    Object.assign(node, { children: node.children.filter((child) => child.type !== 'text' || child.value !== '') });
  });
  return tree;
}
