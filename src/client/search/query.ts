import { stem } from 'porter2';
import { symbolTerms, wordsOf } from '../../search/terms.ts';

export interface Query {
  words: string[];
  /** Pieces of the query that hold symbols, as typed. */
  symbols: string[];
  /** What Pagefind is asked for. */
  terms: string[];
}

const QUESTION =
  /^(what(['’]s| is| are| does| do)|how (do i|to|does|do|can i)( use)?|when (to|do i) use|meaning of)\s+(an? |the )?(?=\S)/i;
const QUESTION_END = /\s+(mean|do|work|for)$/i;

const ARTICLE = /(?<=^|\s)(an?|the)\s+(?=\p{L})/giu;

/** The thing asked about: `|>` in "what is `|>`?". */
function subjectOf(text: string): string {
  const subject = QUESTION.test(text)
    ? text
        .replace(QUESTION, '')
        .replace(/(?<=[^\s?])\?$|(?<=\S) \?$/, '')
        .replace(QUESTION_END, '')
    : text;
  return subject.replace(/`([^`]+)`/g, '$1').replace(/^["“]([\p{L}\p{N} ]+)["”]$/u, '$1');
}

function queryOf(words: string[], symbols: string[]): Query {
  return { words, symbols, terms: [...new Set([...words, ...symbols.flatMap(symbolTerms)])] };
}

/** Readings of what was typed, the most exact first: with its symbols, then its words alone. */
export function readingsOf(text: string): Query[] {
  const subject = subjectOf(text)
    .replace(ARTICLE, '')
    .replace(/(?<=\p{L})[-'’](?=\p{L})/gu, ' ');
  const symbols = subject.split(/\s+/).filter((chunk) => symbolTerms(chunk).length > 0);
  // Pagefind does not index a lone character that touches a symbol, and the pair's own term stands for it.
  const words = wordsOf(subject)
    .map((word) => word.replace(/^_+|_+$/g, ''))
    .filter((word) => word.length > 1 || subject.split(/\s+/).includes(word));
  const readings = symbols.length > 0 ? [queryOf(words, symbols), queryOf(words, [])] : [queryOf(words, [])];
  return readings.filter(({ terms }) => terms.length > 0);
}

/** A start that the word shares with its other forms, by the algorithm that Pagefind stems with. */
export function stemOf(word: string): string {
  const lower = word.toLowerCase();
  // A stem may end in a letter that some forms lack: "make" is that of "making", and "librari" of "library".
  let shared = stem(lower).replace(/(?<=\p{L}{3})[ei]$/u, '');
  while (!lower.startsWith(shared)) shared = shared.slice(0, -1);
  return shared;
}

export function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
