// The nodes that Trackbook adds to the Markdown tree, and helpers for the plugins.
import type { Element } from 'hast';
import type { Code, Parent, Root, RootContent } from 'mdast';
import type { Node } from 'unist';
import { SKIP, visit } from 'unist-util-visit';
import { type Context, type Slot, startOf } from './context.ts';

export interface Admonition extends Parent {
  type: 'admonition';
  /** Made from a fence, whose body exercism.org reads as a document of its own. */
  fenced: boolean;
}

export interface SlotNode extends Parent {
  type: 'slot';
}

declare module 'unist' {
  interface Data {
    /** Set on HTML that the author wrote, which unlike a plugin's must be sanitised. */
    fromAuthor?: boolean;
  }
}

declare module 'mdast' {
  interface RootContentMap {
    admonition: Admonition;
    slot: SlotNode;
  }
  interface BlockContentMap {
    admonition: Admonition;
  }
  interface PhrasingContentMap {
    slot: SlotNode;
  }
}

type Unplaced<Kind> = Kind extends Slot ? Omit<Kind, 'offset'> : never;

/** A node that takes the place of `replaced`. */
export function slotNode(context: Context, replaced: Node, tag: 'div' | 'span', slot: Unplaced<Slot>): SlotNode {
  const data = { hName: tag, hProperties: context.reserve({ ...slot, offset: startOf(replaced) }) };
  return { type: 'slot', children: [], data, position: replaced.position };
}

/** These are never within a paragraph, which holds most of a tree's nodes. */
const BLOCKS = new Set(['blockquote', 'code', 'footnoteDefinition', 'math']);

type NodeOfType<Type> = Extract<RootContent, { type: Type }>;

/** Replaces the nodes of one type, from the leaves up. `replace` returns nothing to keep one. */
export function replaceNodes<Type extends RootContent['type']>(
  tree: Root,
  type: Type,
  replace: (node: NodeOfType<Type>, parent: Parent) => RootContent | RootContent[] | undefined,
): void {
  const isWanted = (node: Node): node is NodeOfType<Type> => node.type === type;
  visit(tree, {
    enter: (node) => (node.type === 'paragraph' && BLOCKS.has(type) ? SKIP : undefined),
    exit(node, index, parent: Parent | undefined) {
      if (!isWanted(node) || index === undefined || !parent) return undefined;
      const replacement = replace(node, parent);
      if (!replacement) return undefined;
      const nodes = Array.isArray(replacement) ? replacement : [replacement];
      parent.children.splice(index, 1, ...nodes);
      return index + nodes.length;
    },
  });
}

export const infoOf = ({ lang, meta }: Code): string => [lang, meta].filter(Boolean).join(' ');

export const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName);
