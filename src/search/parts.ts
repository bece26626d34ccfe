import { digest } from '../support/hash.ts';
import type { SearchRecord } from './format.ts';

/** An edit indexes one part again. Smaller parts make that quicker, but each repeats the track's common words. */
const PART_CHARACTERS = 250_000;

/** Deals a track's pages into parts that are indexed apart. They are dealt by address, so a page stays in its part. */
export function dealIntoParts<Page extends { record: SearchRecord }>(pages: Page[]): Page[][] {
  const size = pages.flatMap(({ record }) => record.sections).reduce((sum, { text }) => sum + text.length, 0);
  const count = Math.max(1, Math.ceil(size / PART_CHARACTERS));
  return [...Map.groupBy(pages, ({ record }) => parseInt(digest(record.url).slice(0, 6), 16) % count).values()];
}
