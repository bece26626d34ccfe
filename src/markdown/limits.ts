import type { Node } from 'unist';
import { LIMITS } from '../support/limits.ts';
import { startOf } from './context.ts';

/** Thrown for a text that is over a limit, and so is shown as typed. The message goes on from "This text". */
export class LimitError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export const tooDeep = (offset: number): LimitError =>
  new LimitError(`nests deeper than the limit of ${LIMITS.nesting} levels`, offset);

export const overLimit = (what: string, limit: number, unit: string, offset: number): LimitError =>
  new LimitError(`has ${what} over the limit of ${limit} ${unit}`, offset);

export const countMatches = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** A level of a list is two nodes deep, and this leaves as many again for the markup inside the deepest one. */
const DEEPEST_NODE = 4 * LIMITS.nesting;

/** Every later step recurses, so without this the size of the machine's stack would decide what renders. */
export function checkDepth(node: Node, ancestors: readonly Node[]): void {
  if (ancestors.length > DEEPEST_NODE) throw tooDeep(startOf(node));
}
