import type { PageEntry } from '../../search/format.ts';
import { type Hit, hitOf } from './hit.ts';
import { isRequired, type Query } from './query.ts';
import { type Finding, rank } from './rank.ts';
import type { SiteIndex, Track } from './site-index.ts';

export interface Scope {
  /** The track to search first. */
  first?: Track;
  /** The tracks to search afterwards. */
  others: Track[];
  kind?: string;
}

export const PAGE_SIZE = 10;
/** Each track is a file to fetch. A reader who is in a track needs fewer of the others. */
const TRACKS_AT_ONCE = { afterFirst: 3, otherwise: 5 };

/** The results of one query. Tracks are searched a few at a time, and a page is fetched only when it is to be shown. */
export class Results {
  readonly #index: SiteIndex;
  readonly #query: Query;
  readonly #scope: Scope;
  #pages: PageEntry[] = [];
  /** The tracks still to search, once the directory has put them in order. */
  #waiting?: Track[];

  constructor(index: SiteIndex, query: Query, scope: Scope) {
    this.#index = index;
    this.#query = query;
    this.#scope = scope;
  }

  /** Whether the tracks searched so far have results that are not yet shown. */
  get hasMore(): boolean {
    return this.#pages.length > 0;
  }

  get hasOtherTracks(): boolean {
    return (this.#waiting ?? this.#scope.others).length > 0;
  }

  async start(): Promise<void> {
    if (this.#scope.first) this.#pages = await this.#search([this.#scope.first]);
    else await this.searchOtherTracks();
  }

  /** Searches the most promising of the tracks that are left. Their results come next. */
  async searchOtherTracks(): Promise<void> {
    this.#waiting ??= await this.#promisingTracks();
    const count = this.#scope.first ? TRACKS_AT_ONCE.afterFirst : TRACKS_AT_ONCE.otherwise;
    const found = await this.#search(this.#waiting.splice(0, count));
    const kept = this.#pages;
    this.#pages = [...found, ...kept];
  }

  async next(count = PAGE_SIZE): Promise<Hit[]> {
    const records = await Promise.all(this.#pages.splice(0, count).map((page) => this.#index.record(page)));
    return records.map((record) => hitOf(record, this.#query));
  }

  async #search(tracks: Track[]): Promise<PageEntry[]> {
    const find = (word: string): Promise<Finding['matches']> => this.#index.find(word, tracks);
    const findings = await Promise.all(
      this.#query.terms.map(async (term) => ({
        term,
        matches: await find(term.word),
        synonymMatches: (await Promise.all(term.synonyms.map(find))).flat(),
      })),
    );
    const { kind } = this.#scope;
    return rank(findings, await this.#index.pageCount(tracks)).filter((page) => !kind || page.kind === kind);
  }

  /** The tracks that have the most of the query's terms, those where they weigh most first. */
  async #promisingTracks(): Promise<Track[]> {
    const required = this.#query.terms.filter(isRequired);
    const lookups = await Promise.all(required.map(({ word }) => this.#index.tracksWith(word)));
    const tracks = this.#scope.others.map((track) => {
      const weights = lookups.flatMap((lookup) => lookup.get(track) ?? []);
      return { track, terms: weights.length, weight: weights.reduce((sum, weight) => sum + weight, 0) };
    });
    const mostTerms = Math.max(1, ...tracks.map(({ terms }) => terms));
    return tracks
      .filter(({ terms }) => terms === mostTerms)
      .sort((a, b) => b.weight - a.weight)
      .map(({ track }) => track);
  }
}
