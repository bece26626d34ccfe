import { VOCABULARY_FILE } from '../../search/kinds.ts';
import { type Hit, hitOf } from './hit.ts';
import { loadPagefind, type Match, type Pagefind } from './pagefind.ts';
import { type Query, readingsOf } from './query.ts';
import { correctTypo } from './typos.ts';

export interface Results {
  /** What was searched for instead, when the query had a typo. */
  corrected?: string;
  /** The next few results. Each is fetched only now. */
  next: () => Promise<Hit[]>;
  hasMore: () => boolean;
}

interface Candidate {
  match: Match;
  query: Query;
  score: number;
}

const PAGE = 10;
/** A concept teaches what other pages use, and a learner most likely means the track that they are reading. */
const BOOSTS = { concept: 2, ownTrack: 1.5, wholeTitle: 1 };

export class SearchEngine {
  readonly #folder: string;
  readonly #ownTrack: string | undefined;
  #pagefind?: Promise<Pagefind>;
  #vocabulary?: Promise<string[]>;

  constructor(folder: string, ownTrack: string | undefined) {
    this.#folder = folder;
    this.#ownTrack = ownTrack;
  }

  /** Forgets the index, which failed to load or has changed. */
  reset(): void {
    this.#pagefind = undefined;
    this.#vocabulary = undefined;
  }

  async search(text: string, chosen: Record<string, string>): Promise<Results> {
    const filters = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value));
    const results = await this.#find(text, filters);
    if (results.hasMore()) return results;
    this.#vocabulary ??= fetch(this.#folder + VOCABULARY_FILE).then((response) => response.json() as Promise<string[]>);
    const vocabulary = await this.#vocabulary;
    const words = [...new Set(text.match(/\p{L}+/gu))];
    const isKnown = await Promise.all(words.map(async (word) => (await this.#find(word, {})).hasMore()));
    const corrected = text.replace(/\p{L}+/gu, (word) =>
      isKnown[words.indexOf(word)] ? word : (correctTypo(word, vocabulary) ?? word),
    );
    return corrected === text ? results : { ...(await this.#find(corrected, filters)), corrected };
  }

  async #rank(query: Query, filters: Record<string, string>): Promise<Candidate[]> {
    this.#pagefind ??= loadPagefind(this.#folder);
    const pagefind = await this.#pagefind;
    const find = async (more: Record<string, string>): Promise<Match[]> =>
      (await pagefind.search(query.terms.join(' '), { filters: { ...more, ...filters } })).results;
    const idsOf = async (more: Record<string, string>): Promise<Set<string>> =>
      new Set((await find(more)).map(({ id }) => id));
    const matches = await find({});
    const concepts = await idsOf({ kind: 'concept' });
    const own = this.#ownTrack ? await idsOf({ track: this.#ownTrack }) : undefined;
    return matches
      .map((match) => ({
        match,
        query,
        score: match.score * (concepts.has(match.id) ? BOOSTS.concept : 1) * (own?.has(match.id) ? BOOSTS.ownTrack : 1),
      }))
      .sort((a, b) => b.score - a.score);
  }

  /** The first results are fetched at once, since only a page's text shows whether it really matches. */
  async #find(text: string, filters: Record<string, string>): Promise<Results> {
    const queues: Candidate[][] = [];
    for (const query of readingsOf(text)) queues.push(await this.#rank(query, filters));
    const seen = new Set<string>();
    const fetchPage = async (): Promise<Hit[]> => {
      const hits: Hit[] = [];
      for (const queue of queues) {
        const batch = queue.splice(0, Math.max(0, PAGE - hits.length));
        const found = await Promise.all(
          batch.map(async ({ match, query, score }) => ({ hit: hitOf(await match.data(), query), score })),
        );
        const real = found.flatMap(({ hit, score }) =>
          hit ? { hit, score: score * (1 + BOOSTS.wholeTitle * hit.titleShare) } : [],
        );
        if (batch.length > 0 && real.length === 0) queue.length = 0;
        for (const { hit } of real.sort((a, b) => b.score - a.score)) {
          if (!seen.has(hit.url)) hits.push(hit);
          seen.add(hit.url);
        }
      }
      return hits.length === 0 && queues.some((queue) => queue.length > 0) ? fetchPage() : hits;
    };
    let first: Hit[] | undefined = await fetchPage();
    return {
      next: async () => {
        const fetched = first;
        first = undefined;
        return fetched ?? fetchPage();
      },
      hasMore: () => Boolean(first?.length) || queues.some((queue) => queue.length > 0),
    };
  }
}
