// How much each term says about a page. A page that teaches a thing names it in its title, its headings and its
// sentences. One that only uses it has it in a sample.
import { getOrCreate } from '../support/maps.ts';
import { NAMING_WORD, STOP_WORDS } from './english.ts';
import type { SearchRecord, Section } from './format.ts';
import {
  isUnspaced,
  partsOf,
  phraseTerm,
  stemOf,
  symbolTerms,
  TOKEN,
  tokensOf,
  wholeWordOf,
  withoutSentenceMarks,
} from './terms.ts';

interface Field {
  /** Of one mention. Further mentions add less and less, and past the most, nothing. */
  weight: number;
  mostMentions: number;
}

const TITLE: Field = { weight: 4, mostMentions: 1 };
const SLUG: Field = { weight: 1.5, mostMentions: 1 };
const HEADING: Field = { weight: 1.3, mostMentions: 4 };
const BLURB: Field = { weight: 1.1, mostMentions: 2 };
/** A name that starts its sentence or its table row, or that is called an operator or a keyword there. */
const INTRODUCED: Field = { weight: 0.7, mostMentions: 2 };
/** Inline code that is one name or one operator. */
const NAMED: Field = { weight: 0.55, mostMentions: 9 };
const EXERCISE_TITLE: Field = { weight: 0.4, mostMentions: 1 };
const PROSE: Field = { weight: 0.3, mostMentions: 25 };
const CODE: Field = { weight: 0.12, mostMentions: 9 };

/** Pagefind takes no more. */
const HEAVIEST = 10;
const NAME = /^([^\s\p{L}\p{N}]+|\S*[\p{L}\p{N}][\p{L}\p{N}_?!]*(\(\)|<\w+>)?)$/u;
const LONGEST_NAME = 30;
/** An operator between placeholders, as in `a === b`. */
const SHOWN_OPERATOR = /^\p{L} ([^\s\p{L}\p{N}]+) \p{L}$/u;
/** An operator that follows one of these is only an example of something else. */
const EXAMPLE_START = /\b(such as|like|e\.g\.,?|including)\s[^.]*$/i;
/** Samples show a result with an arrow in a comment, as in `1 + 1 // => 2`, and that is not the operator. */
const RESULT_ARROW = /(\/\/|#|--|;|%) ?=+>/g;
/** A learner may write "multi-line" as one word. */
const HYPHENATED = /(?<![\p{L}-])(\p{L}{2,12})-(\p{L}{2,20})(?![\p{L}-])/gu;
/** How many characters from a name the word "operator" can be, and still be about it. */
const NEARBY = 40;

export interface WeightedTerm {
  /** One of its forms on the page, for Pagefind to stem. */
  word: string;
  stem: string;
  weight: number;
  isPhrase: boolean;
}

interface Word {
  word: string;
  stem: string;
  isStopWord: boolean;
  isNamingWord: boolean;
}

/** Stemming is the slow step, and most tokens have been seen before. */
const knownTokens = new Map<string, { whole?: Word; parts: Word[] }>();
const MOST_KNOWN_TOKENS = 50_000;

function readWord(word: string): Word {
  return { word, stem: stemOf(word), isStopWord: STOP_WORDS.has(word), isNamingWord: NAMING_WORD.test(word) };
}

function readToken(token: string): { whole?: Word; parts: Word[] } {
  const parts = partsOf(token).map(readWord);
  return { parts, whole: parts.length > 1 && !isUnspaced(token) ? readWord(wholeWordOf(token)) : undefined };
}

/** Adds up the mentions of each term on one page. */
class Tally {
  readonly #terms = new Map<string, WeightedTerm>();
  readonly #mentions = new Map<Field, Map<string, number>>();
  readonly #isConcept: boolean;

  constructor(isConcept: boolean) {
    this.#isConcept = isConcept;
  }

  terms(): WeightedTerm[] {
    // A phrase that the prose has only once is more likely chance than a name.
    return [...this.#terms.values()].filter(({ isPhrase, weight }) => !isPhrase || weight > PROSE.weight);
  }

  addWords(field: Field, text: string): void {
    // A common word is a keyword in "For Loops", and is none in "Need For Speed".
    const isTitle = field === TITLE || field === SLUG || field === EXERCISE_TITLE;
    const skipsStopWords = field === PROSE || field === BLURB || (isTitle && !this.#isConcept);
    // Phrases are many, so only those that may name a subject are kept.
    const hasPhrases = field !== CODE && (field !== PROSE || this.#isConcept);
    let previous: Word | undefined;
    for (const token of tokensOf(text)) {
      const { whole, parts } = getOrCreate(knownTokens, token, () => readToken(token));
      if (whole) this.#add(field, whole.stem, whole.word);
      // Overlapping pairs of characters already tell their order, and in prose a phrase for each would double the terms.
      const isPhrased = hasPhrases && !(field === PROSE && isUnspaced(token));
      for (const part of parts) {
        if (part.isStopWord && skipsStopWords) {
          if (isTitle) this.#add(CODE, part.stem, part.word);
          continue;
        }
        this.#add(field, part.stem, part.word);
        if (isPhrased && previous) {
          const phrase = phraseTerm(previous.stem, part.stem);
          this.#add(field === PROSE && part.isNamingWord ? NAMED : field, phrase, phrase, true);
        }
        previous = part;
      }
    }
  }

  addSymbols(field: Field, code: string): void {
    for (const term of symbolTerms(code)) this.#add(field, term, term);
  }

  addName(field: Field, name: string): void {
    this.addWords(field, name);
    // `+` names an operator, where `list.sort()` does not name the dot.
    const marks = tokensOf(name).length > 0 ? symbolTerms(name.replace(TOKEN, ' ')) : [];
    for (const term of symbolTerms(name)) this.#add(marks.includes(term) ? CODE : field, term, term);
  }

  #add(field: Field, stem: string, word: string, isPhrase = false): void {
    const mentions = getOrCreate(this.#mentions, field, () => new Map<string, number>());
    const before = mentions.get(stem) ?? 0;
    if (before >= field.mostMentions) return;
    mentions.set(stem, before + 1);
    const term = getOrCreate(this.#terms, stem, () => ({ word, stem, weight: 0, isPhrase }));
    term.weight = Math.min(HEAVIEST, term.weight + field.weight * (Math.sqrt(before + 1) - Math.sqrt(before)));
  }
}

function addInlineCode(tally: Tally, code: string, { kind, text }: Section): void {
  const name = SHOWN_OPERATOR.exec(code)?.[1] ?? code;
  if (name.length > LONGEST_NAME || !NAME.test(name)) {
    tally.addWords(CODE, code);
    return;
  }
  tally.addName(NAMED, name);
  const at = text.indexOf(code);
  const from = Math.max(0, at - NEARBY);
  const isNamed =
    NAMING_WORD.test(text.slice(from, at + code.length + NEARBY)) && !EXAMPLE_START.test(text.slice(from, at));
  if (kind === 'heading' || at === 0 || isNamed) tally.addName(INTRODUCED, name);
}

function addSection(tally: Tally, section: Section): void {
  const { kind, text, code = [] } = section;
  if (kind === 'code') {
    tally.addWords(CODE, text);
    tally.addSymbols(CODE, text.replace(RESULT_ARROW, '$1'));
  } else {
    const field = kind === 'heading' ? HEADING : PROSE;
    tally.addWords(field, text);
    for (const [, first, second] of text.matchAll(HYPHENATED)) tally.addWords(field, `${first}${second}`.toLowerCase());
    tally.addSymbols(kind === 'heading' ? HEADING : CODE, withoutSentenceMarks(text));
  }
  for (const inline of code) {
    // The sentence's punctuation may have been the code's.
    tally.addSymbols(CODE, inline);
    addInlineCode(tally, inline, section);
  }
}

/** Each of a page's terms once, which is a fraction of its text, and all that Pagefind needs of it. */
export function weighTerms(record: SearchRecord): WeightedTerm[] {
  if (knownTokens.size > MOST_KNOWN_TOKENS) knownTokens.clear();
  const tally = new Tally(record.kind === 'concept');
  tally.addWords(TITLE, record.title);
  tally.addSymbols(BLURB, record.title);
  tally.addWords(SLUG, record.slug ?? '');
  tally.addWords(EXERCISE_TITLE, record.exerciseTitle ?? '');
  tally.addWords(BLURB, record.description);
  tally.addSymbols(BLURB, withoutSentenceMarks(record.description));
  for (const section of record.sections) addSection(tally, section);
  return tally.terms();
}
