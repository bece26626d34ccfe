// Pagefind scores each term on each page. This file adds those scores up, with what it knows of a syllabus.
import type { PageEntry } from '../../search/format.ts';
import type { Kind } from '../../search/kinds.ts';
import { STOP_WORDS } from '../../search/english.ts';
import { partsOf, stemOf, tokensOf } from '../../search/terms.ts';
import type { Match } from './pagefind.ts';
import { isRequired, type Term } from './query.ts';

/** What Pagefind found for one term of a query. */
export interface Finding {
  term: Term;
  matches: Match[];
  synonymMatches: Match[];
}

/** A concept teaches what other pages only use. */
const KIND_FACTORS: Record<Kind, number> = {
  concept: 1.8,
  exercise: 1,
  doc: 0.6,
  guide: 1,
  approach: 0.55,
  article: 0.55,
};
const ROLE_FACTORS: Record<Term['role'], number> = { word: 1, symbol: 0.5, aside: 0.3, phrase: 0.4 };
const PREFIX_FACTOR = 0.5;
const SYNONYM_FACTOR = 0.5;
/** What a page gains when the query is its whole title. */
const TITLE_BONUS = 0.7;
/** What the first concept to name an operator gains, if it scores at least this share of the best one. */
const INTRODUCTION = { bonus: 0.3, share: 0.7 };
/** Later lessons use what earlier ones teach, so the first concepts gain a little. */
const EARLY = { bonus: 0.3, halvedAt: 6 };
/** A page must have this share of the query, by rarity. */
const LEAST_COVERAGE = 0.45;
const NEARLY_ALL = 0.7;

/** BM25's, over all the parts that were searched. A term that no page has cannot tell pages apart. */
function rarityOf({ matches, synonymMatches }: Finding, pageCount: number): number {
  const count = matches.filter(({ isPrefix }) => !isPrefix).length || matches.length || synonymMatches.length;
  return count === 0 ? 1 : Math.log(1 + (pageCount - Math.min(count, pageCount) + 0.5) / (count + 0.5));
}

function scoresOf({ term, matches, synonymMatches }: Finding): Map<PageEntry, number> {
  const scores = new Map<PageEntry, number>();
  const offer = (page: PageEntry, score: number): void => void scores.set(page, Math.max(scores.get(page) ?? 0, score));
  for (const { page, score, isPrefix } of matches) offer(page, isPrefix ? score * PREFIX_FACTOR : score);
  for (const { page, score, isPrefix } of synonymMatches) if (!isPrefix) offer(page, score * SYNONYM_FACTOR);

  if (term.role === 'symbol') {
    const concepts = [...scores].filter(([page]) => page.kind === 'concept');
    const best = Math.max(...concepts.map(([, score]) => score));
    const namers = concepts.filter(([, score]) => score >= best * INTRODUCTION.share);
    const [first] = namers.sort(([a], [b]) => a.order - b.order);
    if (first) scores.set(first[0], first[1] * (1 + INTRODUCTION.bonus));
  }
  return scores;
}

/** How much of a title is in the query, from 0 to 1. */
export function titleShare(title: string, terms: Term[]): number {
  const asked = new Set(terms.map(({ word }) => stemOf(word)));
  const words = tokensOf(title)
    .flatMap(partsOf)
    .filter((word) => asked.has(stemOf(word)) || !STOP_WORDS.has(word));
  return words.filter((word) => asked.has(stemOf(word))).length / Math.max(1, words.length);
}

function standingOf({ kind, order }: PageEntry): number {
  const early = kind === 'concept' ? EARLY.bonus / (1 + order / EARLY.halvedAt) : 0;
  return KIND_FACTORS[kind] * (1 + early);
}

/** The pages that match well enough, best first. */
export function rank(findings: Finding[], pageCount: number): PageEntry[] {
  const terms = findings.map(({ term }) => term);
  const weighed = findings.map((finding) => ({
    term: finding.term,
    rarity: rarityOf(finding, pageCount),
    scores: scoresOf(finding),
  }));
  const required = weighed.filter(({ term }) => isRequired(term));
  const rarityOfAll = (some: typeof weighed): number => some.reduce((sum, { rarity }) => sum + rarity, 0);
  // Any numbered list has the "2" and the "1" of `2>&1`.
  const words = required.filter(({ term }) => term.role === 'word' && /\D/.test(term.word));

  const candidates = [...new Set(required.flatMap(({ scores }) => [...scores.keys()]))].map((page) => {
    const coverage = rarityOfAll(required.filter(({ scores }) => scores.has(page))) / rarityOfAll(required);
    const hasAllWords = words.length > 1 && words.every(({ scores }) => scores.has(page));
    const inTitle = titleShare(page.title, terms);
    let sum = 0;
    for (const { term, rarity, scores } of weighed) sum += ROLE_FACTORS[term.role] * rarity * (scores.get(page) ?? 0);
    const score = sum * coverage ** 2 * (1 + TITLE_BONUS * inTitle ** 2) * standingOf(page);
    return { page, coverage, hasAllWords, inTitle, score };
  });

  // Once a concept has the whole query, a page with part of it is noise, unless that is nearly all, or in its title.
  const isTaught = candidates.some(({ page, coverage }) => page.kind === 'concept' && coverage === 1);
  return candidates
    .filter(({ coverage, hasAllWords, inTitle }) => {
      if (coverage === 1 || hasAllWords) return true;
      return coverage >= LEAST_COVERAGE && (!isTaught || inTitle > 0 || coverage >= NEARLY_ALL);
    })
    .sort((a, b) => b.score - a.score || a.page.order - b.page.order)
    .map(({ page }) => page);
}
