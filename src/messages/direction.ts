const RIGHT_TO_LEFT_LETTER = /\p{sc=Arabic}/u;
const SYMBOL_AT_AN_END = /^[^\p{L}\p{N}]|[^\p{L}\p{N}]$/u;

/** In a sentence that runs right to left, `C#` would show as `#C`. Unicode's isolates keep it whole, even in a title. */
export function keepLeftToRight(name: string): string {
  return SYMBOL_AT_AN_END.test(name) && !RIGHT_TO_LEFT_LETTER.test(name) ? `\u2066${name}\u2069` : name;
}
