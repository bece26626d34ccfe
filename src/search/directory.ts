import { SHARD_COUNT, type SearchRecord, shardOf } from './format.ts';
import type { WeightedTerm } from './weights.ts';

/** The concept that teaches a thing makes its track more worth fetching than a page that uses it. */
const CONCEPT_FACTOR = 2;

/** What some pages add to each shard of the directory. The texts of a track's parts are simply joined. */
export function directoryEntries(pages: { record: SearchRecord; terms: WeightedTerm[] }[]): string[] {
  const heaviest = new Map<string, number>();
  for (const { record, terms } of pages) {
    const factor = record.kind === 'concept' ? CONCEPT_FACTOR : 1;
    for (const { stem, weight, isPhrase } of terms) {
      if (!isPhrase) heaviest.set(stem, Math.max(heaviest.get(stem) ?? 0, weight * factor));
    }
  }
  const shards = Array.from({ length: SHARD_COUNT }, (): string[] => []);
  for (const [stem, weight] of heaviest) {
    const digit = Math.min(9, Math.round(2 * Math.sqrt(weight)));
    shards[shardOf(stem)]?.push(` ${stem}:${digit}`);
  }
  return shards.map((entries) => entries.join(''));
}
