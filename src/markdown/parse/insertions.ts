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

/** A noncharacter, which Unicode sets aside for a program's own use. To a parser it is like a letter. */
export const FILLER = '\ufdd0';

const TEXT_FIELDS = ['value', 'url', 'title', 'alt', 'label', 'identifier', 'lang', 'meta'];

function removeFillers(node: Nodes): void {
  for (const [field, value] of Object.entries(node)) {
    if (TEXT_FIELDS.includes(field) && typeof value === 'string') {
      Object.assign(node, { [field]: value.replaceAll(FILLER, '') });
    }
  }
}

/** The tree of the text with the insertions, as if the parser had made it from the text alone. */
export function parseWithInsertions(parse: Parser, text: string, insertions: readonly Insertion[]): Root {
  if (insertions.length === 0) return parse(text);
  let changed = '';
  let from = 0;
  const insertedAt: number[] = [];
  for (const insertion of insertions.toSorted((a, b) => a.offset - b.offset)) {
    changed += text.slice(from, insertion.offset);
    for (let index = 0; index < insertion.text.length; index++) insertedAt.push(changed.length + index);
    changed += insertion.text;
    from = insertion.offset;
  }
  const tree = parse(changed + text.slice(from));

  const locate = locatorOf(text);
  movePositions(tree, (offset) => locate(offset - countBelow(insertedAt, offset)));
  visit(tree, removeFillers);
  visit(tree, (node) => {
    if (!('children' in node)) return;
    Object.assign(node, { children: node.children.filter((child) => child.type !== 'text' || child.value !== '') });
  });
  return tree;
}
