import type { Root } from 'mdast';
import type { Point } from 'unist';
import { visit } from 'unist-util-visit';
import { endOf, startOf } from '../context.ts';

/** How many numbers in a sorted list are below `value`. */
export function countBelow(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? Infinity) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export type Locator = (offset: number) => Point;

/** Gives the line and column of an offset in `text`. */
export function locatorOf(text: string): Locator {
  let lineEnds: number[] | undefined;
  return (offset) => {
    lineEnds ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    const linesBefore = countBelow(lineEnds, offset);
    return { line: linesBefore + 1, column: offset - (lineEnds[linesBefore - 1] ?? -1), offset };
  };
}

/** Makes a tree's positions point into another text than the one that was parsed. */
export function movePositions(tree: Root, move: Locator): void {
  visit(tree, (node) => {
    if (node.position) node.position = { start: move(startOf(node)), end: move(endOf(node)) };
  });
}

/** Makes the tree of `prefix + text` into that of `text`. */
export function removePrefix(tree: Root, prefix: string, text: string): void {
  tree.children = tree.children.filter((node) => startOf(node) >= prefix.length);
  const locate = locatorOf(text);
  movePositions(tree, (offset) => locate(Math.max(0, offset - prefix.length)));
}
