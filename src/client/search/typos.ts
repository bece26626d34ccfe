import { nearest } from '../../support/nearest.ts';

/** The commonest of the nearest words, if any is near. A word that starts a known one is not a typo. */
export function correctTypo(word: string, vocabulary: string[]): string | undefined {
  const lower = word.toLowerCase();
  if (lower.length < 3 || vocabulary.some((known) => known.startsWith(lower))) return undefined;
  return nearest(lower, vocabulary, lower.length > 5 ? 2 : 1);
}
