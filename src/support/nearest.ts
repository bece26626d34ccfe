// This file runs in the browser too.
import { distance } from 'fastest-levenshtein';

const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  reach = Math.ceil(word.length / 3),
): string | undefined {
  let best: string | undefined;
  let bestDistance = reach + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    let edits = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two letters swapped are one slip.
    if (edits === 2 && lettersOf(word) === lettersOf(candidate)) edits = 1;
    if (edits >= bestDistance) continue;
    best = candidate;
    bestDistance = edits;
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>, otherwise: string): string {
  const match = nearest(word, candidates);
  return match === undefined ? otherwise : `Did you mean "${match}"?`;
}
