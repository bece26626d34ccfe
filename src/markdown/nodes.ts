// The nodes that Trackbook adds to the Markdown tree, and walks of it. unist-util-visit took a twentieth of a build.
import type { Element, Parents } from 'hast';
import type { Parent, RootContent } from 'mdast';
import type { Node, Point } from 'unist';
import { type Context, type Slot, startOf } from './context.ts';

export interface Admonition extends Parent {
  type: 'admonition';
  /** Made from a fence, whose body exercism.org reads as a document of its own. */
  fenced: boolean;
}

export interface SlotNode extends Parent {
  type: 'slot';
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

/** Replaces nodes from the leaves up. `replace` returns nothing to keep one. */
export function replaceNodes(
  parent: Parent,
  replace: (node: RootContent, parent: Parent) => RootContent | RootContent[] | undefined,
): void {
  parent.children = parent.children.flatMap((node) => {
    if ('children' in node) replaceNodes(node, replace);
    return replace(node, parent) ?? node;
  });
}

/** Visits nodes in document order; `enter` returns false to pass over a node's children. */
export function eachNode(parent: Parent, enter: (node: RootContent, parent: Parent) => boolean | void): void {
  for (const node of parent.children) if (enter(node, parent) !== false && 'children' in node) eachNode(node, enter);
}

export function movePositions(parent: Parent, move: (point: Point) => Point): void {
  eachNode(parent, (node) => {
    if (node.position) node.position = { start: move(node.position.start), end: move(node.position.end) };
  });
}

/** The same for the elements of an HTML tree. */
export function eachElement(parent: Parents, enter: (element: Element, parent: Parents, index: number) => void): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue;
    enter(node, parent, index);
    eachElement(node, enter);
  }
}
