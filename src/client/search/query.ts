import { ASKING_WORDS, QUESTION_END, QUESTION_START, STOP_WORDS, SYNONYMS } from '../../search/english.ts';
import { isUnspaced, partsOf, phraseTerm, stemOf, symbolTerms, tokensOf, wholeWordOf } from '../../search/terms.ts';
import { uniqueBy } from '../../support/maps.ts';

export interface Term {
  /** What Pagefind is asked for. */
  word: string;
  /** A page that lacks a word or a symbol is a poorer match. An aside, such as "for", and a phrase only add to a score. */
  role: 'word' | 'symbol' | 'aside' | 'phrase';
  /** Other words that stand for it, though not as well. */
  synonyms: string[];
}

export interface Query {
  terms: Term[];
  /** The pieces that hold symbols, as typed. */
  symbols: string[];
}

/** Each costs a search in every part, so a pasted page is cut short. */
const MOST_WORDS = 12;
const ARTICLE = /(?<=^|\s)(an?|the)\s+(?=\p{L})/giu;

/** The thing asked about: `|>` in "what is `|>`?". */
function subjectOf(text: string): string {
  let subject = text;
  if (QUESTION_START.test(text)) {
    subject = text.replace(QUESTION_START, '').replace(/(?<=[^\s?])\?$|(?<=\S) \?$/, '');
    // "What does `a` do" ends in a verb, and "how do I write a for" does not.
    if (/^(what|how do(es)? (?!(i|you|we)\b))/i.test(text)) subject = subject.replace(QUESTION_END, '');
  } else if (text.split(/\s+/).length > 2) subject = text.replace(/(?<=\p{L})[?.]$/u, '');
  return subject
    .replace(/`([^`]+)`/g, '$1')
    .replace(/^["“]([\p{L}\p{N} ]+)["”]$/u, '$1')
    .replace(ARTICLE, '')
    .replace(/(?<=\p{L})([-'’](?=\p{L})|, )|[、。「」？]/gu, ' ');
}

function wordsOf(subject: string): string[] {
  const words = tokensOf(subject).flatMap((token) => {
    if (!isUnspaced(token)) return wholeWordOf(token);
    // The last character is already in the last pair.
    const pairs = partsOf(token);
    return pairs.length > 1 ? pairs.slice(0, -1) : pairs;
  });
  return words.filter(Boolean).slice(0, MOST_WORDS);
}

/** A symbol, or a name of one word or two, as a single term. */
function termFor(name: string): string {
  const [first = '', second] = name.split(' ');
  return second === undefined ? (symbolTerms(first)[0] ?? first) : phraseTerm(stemOf(first), stemOf(second));
}

const SYNONYM_TERMS = SYNONYMS.map((names) => names.map(termFor));

function termOf(word: string, role: Term['role']): Term {
  const isSame = (other: string): boolean => stemOf(other) === stemOf(word);
  const synonyms = SYNONYM_TERMS.find((group) => group.some(isSame))?.filter((other) => !isSame(other)) ?? [];
  return { word, role, synonyms };
}

function phrasesOf(words: string[]): string[] {
  const stems = words.map(stemOf);
  return stems.slice(1).map((stem, index) => phraseTerm(stems[index] ?? '', stem));
}

export function parseQuery(text: string): Query {
  const subject = subjectOf(text);
  const symbols = subject.split(/\s+/).filter((chunk) => symbolTerms(chunk).length > 0);
  const words = wordsOf(subject);
  const meaningful = words.filter((word) => !STOP_WORDS.has(word));
  const telling = meaningful.filter((word) => !ASKING_WORDS.has(word));
  // A query of nothing but common words, such as "for", is about those.
  let keyWords = telling;
  if (telling.length === 0 && symbols.length === 0) keyWords = words;
  const terms = [
    ...words.map((word) => termOf(word, keyWords.includes(word) ? 'word' : 'aside')),
    ...symbols
      .flatMap(symbolTerms)
      .slice(0, MOST_WORDS)
      .map((word) => termOf(word, 'symbol')),
    ...[...phrasesOf(words), ...phrasesOf(meaningful)].map((word) => termOf(word, 'phrase')),
  ];
  return { terms: uniqueBy(terms, ({ word }) => stemOf(word)), symbols };
}

export function isRequired({ role }: Term): boolean {
  return role === 'word' || role === 'symbol';
}
