import type { SearchRecord, Section } from '../../search/format.ts';
import type { Kind } from '../../search/kinds.ts';
import { isUnspaced, partsOf, stemOf, TOKEN, wholeWordOf } from '../../search/terms.ts';
import type { Query } from './query.ts';
import { titleShare } from './rank.ts';

export interface Hit {
  /** A page that is named after the query opens at its top, and any other at the section that matched. */
  url: string;
  title: string;
  kind: Kind;
  /** Where the excerpt stands: the track, the exercise and the heading. */
  context: string[];
  /** Every second piece is a match. */
  excerpt: string[];
}

interface Mark {
  start: number;
  end: number;
  /** The term that it matches. */
  term: string;
}

const [BEFORE, LENGTH] = [50, 170];
const SYMBOL = String.raw`[^\s\p{L}\p{N}_()[\]{}"'\x60,;]`;
const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

function marksOf(text: string, pattern: string, term: string): Mark[] {
  const found = text.matchAll(new RegExp(pattern, 'giu'));
  return Array.from(found, ({ 0: match, index }) => ({ start: index, end: index + match.length, term }));
}

/** Where a text has the query's terms, in order. Marks that overlap or touch are joined. */
function findMarks(text: string, { terms, symbols }: Query): Mark[] {
  const words = terms.filter(({ role }) => role === 'word');
  const stems = words.flatMap(({ word, synonyms }) => [word, ...synonyms].map((each) => [stemOf(each), word] as const));
  const marks = [
    // A symbol within a longer one is another symbol: `<<` is not in `<<<`.
    ...symbols.flatMap((symbol) => marksOf(text, `(?<!${SYMBOL})${escape(symbol)}(?!${SYMBOL})`, symbol)),
    ...words.filter(({ word }) => isUnspaced(word)).flatMap(({ word }) => marksOf(text, word, word)),
  ];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (isUnspaced(token)) continue;
    const forms = [wholeWordOf(token), ...partsOf(token)];
    const own = forms.map(stemOf);
    const isStarted = (word: string): boolean => word.length > 2 && forms.some((form) => form.startsWith(word));
    const [, term] = stems.find(([stem, word]) => own.includes(stem) || isStarted(word)) ?? [];
    if (term !== undefined) marks.push({ start: index, end: index + token.length, term });
  }

  const joined: Mark[] = [];
  for (const mark of marks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = joined.at(-1);
    if (last && mark.start <= last.end) last.end = Math.max(last.end, mark.end);
    else joined.push(mark);
  }
  return joined;
}

/** The block with the most different terms. Of those, the first that is a sentence. */
function bestSection(sections: Section[], query: Query): { at: number; marks: Mark[] } {
  let best = { at: 0, marks: [] as Mark[], score: 0 };
  for (const [at, { kind, text }] of sections.entries()) {
    const marks = findMarks(text, query);
    const terms = new Set(marks.map(({ term }) => term));
    const symbols = query.symbols.filter((symbol) => terms.has(symbol));
    const score = terms.size + symbols.length + (terms.size > 0 && kind !== 'code' ? 0.5 : 0);
    if (score > best.score) best = { at, marks, score };
  }
  return best;
}

function excerptOf(text: string, place: number, query: Query): string[] {
  const wordStart = text.indexOf(' ', place - BEFORE) + 1;
  let start = 0;
  if (place > BEFORE) start = wordStart > 0 && wordStart <= place ? wordStart : place - BEFORE / 2;
  const wordEnd = text.indexOf(' ', start + LENGTH);
  const end = wordEnd >= 0 && wordEnd < start + LENGTH + BEFORE ? wordEnd : start + LENGTH + BEFORE;
  const shown = `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? ' …' : ''}`;
  const cuts = [0, ...findMarks(shown, query).flatMap((mark) => [mark.start, mark.end])];
  return cuts.map((cut, index) => shown.slice(cut, cuts[index + 1]));
}

export function hitOf(record: SearchRecord, query: Query): Hit {
  const { url, title, kind, description, trackTitle, exerciseTitle } = record;
  const sections: Section[] = [{ kind: 'prose', text: description }, ...record.sections];
  const { at, marks } = bestSection(sections, query);
  const heading = sections.slice(0, at + 1).findLast((section) => section.url !== undefined);
  // A short block is followed by the next ones, so that the excerpt has something to read.
  const blocks = sections.slice(at, at + 3).map(({ text }) => text);
  const text = blocks.filter(Boolean).join(' ');
  return {
    url: titleShare(title, query.terms) > 0 ? url : (heading?.url ?? url),
    title,
    kind,
    context: [trackTitle, exerciseTitle, heading?.text].filter((name): name is string => Boolean(name)),
    excerpt: excerptOf(text, marks[0]?.start ?? 0, query),
  };
}
