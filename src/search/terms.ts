// Pagefind drops punctuation, so the index and the query both spell symbols as made-up words.
// This file runs in the browser too.

const ATOM = /[\p{L}\p{N}\p{M}_]+|[()[\]{}"'`,;]|[^\s\p{L}\p{N}\p{M}_()[\]{}"'`,;]+/gu;
const WORD = /^_*[\p{L}\p{N}]/u;
/** These surround any word, so that they say nothing about the one they touch. */
const ENCLOSING = /^[()[\]{}"`,;]$/;

/** Ends a page's text in the index. The made-up words follow it. */
export const END_OF_TEXT = 'qxendq';

/** All have one length, so that none is taken for the start of another, and an ending that is never stemmed. */
function spell(symbols: string): string {
  let hash = 0x811c9dc5;
  const lower = symbols.toLowerCase();
  for (let at = 0; at < lower.length; at++) hash = Math.imul(hash ^ lower.charCodeAt(at), 0x01000193);
  return `qx${(hash >>> 2).toString(32).padStart(6, '0')}q`;
}

export function wordsOf(text: string): string[] {
  return (text.match(ATOM) ?? []).filter((atom) => WORD.test(atom));
}

/** A term for each run of symbols, and for each pair of things that touch: `2>&1` has `>&`, `2>&` and `>&1`. */
export function symbolTerms(code: string): string[] {
  const terms: string[] = [];
  for (const chunk of code.split(/\s+/)) {
    if (/^[a-z\d]*$/i.test(chunk)) continue;
    const atoms = chunk.match(ATOM) ?? [];
    for (const [index, atom] of atoms.entries()) {
      const isWord = WORD.test(atom);
      // Underscores make a name of their own: `__init__` is not `init`.
      if (!isWord || /^_|_$/.test(atom)) terms.push(spell(atom));
      const next = atoms[index + 1];
      if (next === undefined || (isWord && ENCLOSING.test(next)) || (ENCLOSING.test(atom) && WORD.test(next))) continue;
      terms.push(spell(`${atom} ${next}`));
    }
  }
  return terms;
}

/** Text less the punctuation of its sentences, so that what is left of its symbols is code. */
export function withoutSentenceMarks(text: string): string {
  return text
    .replace(/(?<=^|\s)[("'“‘]+(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])[)"'”’.,;:!?]{1,9}(?=\s|$)/gu, '')
    .replace(/(?<=\p{L})[-'’](?=\p{L})/gu, ' ');
}
