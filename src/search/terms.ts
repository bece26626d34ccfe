// Cuts text into the terms that Pagefind is given, in the index and in a query alike. This file runs in the browser too.
import { stem } from 'porter2';

const ATOM = /[\p{L}\p{N}\p{M}_]+|[()[\]{}"'`,;]|[^\s\p{L}\p{N}\p{M}_()[\]{}"'`,;]+/gu;
const HAS_SYMBOL = /[^a-z\d]/i;
const WORD_START = /^_*[\p{L}\p{N}]/u;
/** These surround any word, so that they say nothing about the one they touch. */
const ENCLOSING = /^[()[\]{}"`,;]$/;

/** The scripts that put no spaces between words, and Korean, which puts none before a particle. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}`;
const UNSPACED_START = new RegExp(`^[${UNSPACED}]`, 'u');
/** A word, a name such as `read_table`, or a run of Chinese or Japanese. */
export const TOKEN = new RegExp(String.raw`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}_])+`, 'gu');
const BETWEEN_PARTS = /_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
/** Arabic joins "the" to its word, with any "and", "by" or "for" before it, and its vowel marks are optional. */
const ARABIC_EXTRAS = /^[وف]?(?:[بك]?ال|لل)(?=.{3})|[\u064b-\u0652\u0640]/g;
const LONGEST_WORD = 40;

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 2;
}

/**
 * Pagefind drops punctuation and knows no phrases, so both are spelled as made-up words.
 * All have one length, so that none is taken for the start of another, and an ending that is never stemmed.
 */
function madeUpWord(text: string): string {
  return `qx${hashOf(text.toLowerCase()).toString(32).padStart(6, '0')}q`;
}

export function isMadeUp(term: string): boolean {
  return term.length === 9 && term.startsWith('qx') && term.endsWith('q');
}

export function isUnspaced(text: string): boolean {
  return UNSPACED_START.test(text);
}

/** The same for all forms of a word, as it is in Pagefind: "curried" and "currying" give "curri". */
export function stemOf(word: string): string {
  if (isUnspaced(word)) return word;
  return stem(word.toLowerCase().normalize('NFD').replace(/\p{M}/gu, ''));
}

export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** A name as one word, so that `hash_map` is `HashMap`. */
export function wholeWordOf(token: string): string {
  return token.replaceAll('_', '').replace(ARABIC_EXTRAS, '').toLowerCase().slice(0, LONGEST_WORD).toWellFormed();
}

/**
 * The words in a token. Chinese and Japanese are cut into overlapping pairs of characters, which finds a word in the
 * middle of a sentence with no dictionary for the build and the browser to disagree on.
 */
export function partsOf(token: string): string[] {
  if (!isUnspaced(token)) return token.split(BETWEEN_PARTS).filter(Boolean).map(wholeWordOf);
  const characters = [...token];
  return characters.map((character, index) => character + (characters[index + 1] ?? ''));
}

/** The term for two words that stand together. */
export function phraseTerm(firstStem: string, secondStem: string): string {
  return madeUpWord(`${firstStem}\n${secondStem}`);
}

/** A term for each run of symbols, and for each pair of things that touch: `2>&1` has `>&`, `2>&` and `>&1`. */
export function symbolTerms(code: string): string[] {
  const terms: string[] = [];
  for (const chunk of code.split(/\s+/)) {
    if (!HAS_SYMBOL.test(chunk)) continue;
    const atoms = chunk.match(ATOM) ?? [];
    for (const [index, atom] of atoms.entries()) {
      const isWord = WORD_START.test(atom);
      // Underscores make a name of their own: `__init__` is not `init`.
      if (!isWord || /^_|_$/.test(atom)) terms.push(madeUpWord(atom));
      const next = atoms[index + 1];
      if (next === undefined) continue;
      const isEnclosedWord = isWord ? ENCLOSING.test(next) : ENCLOSING.test(atom) && WORD_START.test(next);
      // In `list.sort`, the pair `.sort` says enough, and every variable's name would add a term.
      const isBeforeInfix = isWord && atom.length > 1 && WORD_START.test(atoms[index + 2] ?? '');
      if (!isEnclosedWord && !isBeforeInfix) terms.push(madeUpWord(`${atom} ${next}`));
    }
  }
  return terms;
}

/** Text less the punctuation of its sentences, so that what is left of its symbols is code. */
export function withoutSentenceMarks(text: string): string {
  return text
    .replace(/(?<=^|\s)[("'“‘]+(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])[)"'”’.,;:!?]{1,9}(?=\s|$)/gu, '')
    .replace(/(?<=\p{L})([-'’]| [-&/] )(?=\p{L})|[、。「」『』（），：；！？・]/gu, ' ');
}
