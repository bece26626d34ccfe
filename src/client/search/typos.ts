/** Edits between two words, where swapping neighbours counts as one. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swap));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The commonest of the nearest words, if any is near. A word that starts a known one is not a typo. */
export function mend(word: string, vocabulary: string[]): string | undefined {
  const lower = word.toLowerCase();
  if (lower.length < 3 || vocabulary.some((known) => known.startsWith(lower))) return undefined;
  let [best, fewest]: [string | undefined, number] = [undefined, lower.length > 5 ? 3 : 2];
  for (const known of vocabulary) {
    const edits = Math.abs(known.length - lower.length) < fewest ? editsBetween(lower, known) : Infinity;
    if (edits < fewest) [best, fewest] = [known, edits];
  }
  return best;
}
