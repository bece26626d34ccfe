// A translation keeps the English marks of emphasis, though its language may put no space beside them: `は_真_です`.
import { type Insertion, parseWithInsertions, SPACER } from './insertions.ts';
import type { Parser } from './parser.ts';

/** The scripts that write words, or particles and their words, with no space between. */
const JOINING =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{scx=Arabic}\p{sc=Devanagari}\p{sc=Bengali}\u200c]/u;
const NAME_CHARACTER = /[A-Za-z\d]/;
/** Code, addresses, escapes and the underscores within `snake_case` hold no marks. */
const LITERAL = /(?<!`)(`+)(?!`).{1,300}?(?<!`)\1(?!`)|\]\([^\s()]{1,300}\)|\\.|(?<=[A-Za-z\d])_+(?=[A-Za-z\d])/g;
const PAIRS = [/(?<!_)(_{1,3})(?=[^\s_])[^_\n]+(?<=\S)\1(?!_)/g, /(?<!\*)(\*{1,3})(?=[^\s*])[^*\n]+(?<=\S)\1(?!\*)/g];

/** Underscores that touch a Latin letter from outside belong to a name, unless all between them is in another script. */
function isPartOfName(inner: string, before: string, after: string): boolean {
  const touching = [before, after].filter((character) => NAME_CHARACTER.test(character)).length;
  return touching === 2 || (touching === 1 && NAME_CHARACTER.test(inner));
}

/** Whether CommonMark would leave a run of marks as text for the sake of a letter that touches it from outside. */
function isHeldBack(marks: string, outside: string, inside: string): boolean {
  if (marks.startsWith('*')) return JOINING.test(outside) && /[\p{P}\p{S}]/u.test(inside);
  return /[\p{L}\p{N}\p{M}\u200c]/u.test(outside) && JOINING.test(outside + inside);
}

/** Marks that stand beside punctuation can open or close, so a spacer goes between them and the letter outside. */
function freeTouchingMarks(text: string): Insertion[] {
  if (!JOINING.test(text)) return [];
  const prose = text.replace(LITERAL, (literal) => '='.repeat(literal.length));
  const insertions: Insertion[] = [];
  for (const pair of PAIRS.map((pattern) => new RegExp(pattern))) {
    for (let match = pair.exec(prose); match; match = pair.exec(prose)) {
      const { 0: whole, 1: marks = '', index: start } = match;
      const end = start + whole.length;
      const [before, after] = [text.charAt(start - 1), text.charAt(end)];
      if (marks.startsWith('_') && isPartOfName(whole, before, after)) {
        // The second run of marks may open another pair.
        pair.lastIndex = end - marks.length;
        continue;
      }
      const inner = text.slice(start + marks.length, end - marks.length);
      if (isHeldBack(marks, before, inner.slice(0, 1))) insertions.push({ offset: start, text: SPACER });
      if (isHeldBack(marks, after, inner.slice(-1))) insertions.push({ offset: end, text: SPACER });
    }
  }
  return insertions;
}

export function withTouchingEmphasis(parse: Parser): Parser {
  return (text) => parseWithInsertions(parse, text, freeTouchingMarks(text));
}
