import { digest } from '../support/hash.ts';
import type { SearchRecord } from './records.ts';

/** Pagefind needs some 100 MB of memory for each MB of text that it indexes at once. */
const MOST_CHARACTERS = 3_000_000;
/** From here on, indexing only the half that an edit touched is worth the reader's extra requests. */
const WORTH_HALVING = 750_000;

/**
 * Deals the records into parts that are indexed apart. They are dealt by chance, so that a word is as rare in one
 * part as in another and scores compare, and by address, so that a page stays in its part.
 */
export function dealIntoParts(records: SearchRecord[]): SearchRecord[][] {
  const size = records.flatMap(({ sections }) => sections).reduce((sum, { text }) => sum + text.length, 0);
  const count = Math.max(size < WORTH_HALVING ? 1 : 2, Math.ceil(size / MOST_CHARACTERS));
  return [...Map.groupBy(records, ({ url }) => parseInt(digest(url).slice(0, 6), 16) % count).values()];
}
