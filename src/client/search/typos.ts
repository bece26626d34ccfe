import { nearest } from '../../support/nearest.ts';

/** The commonest word that this one is the start of, or else the commonest of the nearest words, if any is near. */
export function correctTypo(word: string, vocabulary: string[]): string | undefined {
  const lower = word.toLowerCase();
  if (lower.length < 3) return undefined;
  // Half a word can be longer than its stem, as "iterat" is, and then Pagefind does not find it.
  return vocabulary.find((known) => known.startsWith(lower)) ?? nearest(lower, vocabulary, lower.length > 5 ? 2 : 1);
}
