import type { Element, ElementContent, Nodes, Root, Text } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import { visitParents } from 'unist-util-visit-parents';
import { BLOCK_TAGS } from '../allowed-html.ts';
import type { Context } from '../context.ts';

type Direction = 'ltr' | 'rtl';

/** The blocks of Unicode that are set aside for scripts that run right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const WORD = /\p{L}[\p{L}\p{M}\p{N}_.]*/gu;
/** A name that ends in symbols, such as `foo()` or `C++`, written without backticks. */
const NAME_WITH_SYMBOLS = /((?<![\w.])[A-Za-z_][\w.]*(?:\(\)|\[\]|\+\+|#))/;
const CODE_TAGS = new Set(['code', 'kbd', 'pre', 'samp', 'tt', 'var']);
/** A row cannot run against its table. */
const ROW_TAGS = new Set(['thead', 'tbody', 'tfoot', 'tr', 'colgroup']);

const isBlock = (node: Nodes): node is Element =>
  node.type === 'element' && BLOCK_TAGS.has(node.tagName) && !ROW_TAGS.has(node.tagName);

/** For each block, its words that run right to left less those that do not. The first word breaks a tie. */
function weighBlocks(tree: Root, isCode: (node: Nodes) => boolean): Map<Element, number> {
  const weights = new Map<Element, number>();
  visitParents(tree, (node, ancestors) => {
    if (node.type !== 'text') return isCode(node) ? SKIP : undefined;
    const signs = (node.value.match(WORD) ?? []).map((word) => (RIGHT_TO_LEFT.test(word) ? 1 : -1));
    if (signs[0] === undefined) return undefined;
    const sum = signs.reduce((total, sign) => total + sign, 0);
    for (const block of ancestors.filter(isBlock)) weights.set(block, (weights.get(block) ?? signs[0] / 2) + sum);
    return undefined;
  });
  return weights;
}

function isolateNames({ value }: Text): ElementContent[] {
  return value.split(NAME_WITH_SYMBOLS).map((piece, index): ElementContent => {
    const text: Text = { type: 'text', value: piece };
    return index % 2 === 0 ? text : { type: 'element', tagName: 'bdi', properties: { dir: 'ltr' }, children: [text] };
  });
}

/**
 * Gives each block the direction of most of its words, and keeps code left to right. `dir="auto"` would go by the
 * first word, which in a text on programming is often a Latin name.
 */
export function rehypeDirection(context: Context): (tree: Root) => void {
  const isCode = (node: Nodes): boolean =>
    node.type === 'element' &&
    (CODE_TAGS.has(node.tagName) || (context.slotOf(node)?.kind ?? 'admonition') !== 'admonition');

  return (tree) => {
    if (!RIGHT_TO_LEFT.test(context.text)) return;
    const weights = weighBlocks(tree, isCode);
    if (!weights.values().some((weight) => weight > 0)) return;
    /** Where the author gave a direction, it stands for all that is within. */
    const written = new Set<Nodes>();
    const directions = new Map<Nodes | undefined, unknown>();
    visit(tree, (node, index, parent) => {
      const inherited = directions.get(parent);
      if (node.type === 'text' && inherited === 'rtl' && parent && index !== undefined) {
        const pieces = isolateNames(node);
        parent.children.splice(index, 1, ...pieces);
        return index + pieces.length;
      }
      if (node.type !== 'element') return undefined;
      if (isCode(node)) {
        node.properties.dir ??= 'ltr';
        return SKIP;
      }
      if (node.properties.dir || (parent && written.has(parent))) written.add(node);
      const weight = written.has(node) ? undefined : weights.get(node);
      const own: Direction | undefined = weight === undefined ? undefined : weight > 0 ? 'rtl' : 'ltr';
      if (own && own !== inherited) node.properties.dir = own;
      directions.set(node, node.properties.dir ?? inherited);
      return undefined;
    });
  };
}
