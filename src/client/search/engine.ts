import { TOKEN, wholeWordOf } from '../../search/terms.ts';
import { parseQuery } from './query.ts';
import { Results, type Scope } from './results.ts';
import { SiteIndex, type Track } from './site-index.ts';
import { correctTypo } from './typos.ts';

/** An empty value is no filter. */
export interface Filters {
  kind?: string;
  track?: string;
}

export interface Search {
  results: Results;
  /** What was searched for instead, when the query had a typo. */
  corrected?: string;
}

/** The rest of a query that names a track, as "python lists" and "lists in Python" do. */
function withoutName(text: string, { title }: Track, isLikely: boolean): string | undefined {
  const [lower, name] = [text.toLowerCase().replace(/\?$/, ''), title.toLowerCase()];
  if (!name) return undefined;
  // Many languages are named by a common word, so from another track's page only "in" marks a name.
  const ending = [` in ${name}`, ...(isLikely ? [` ${name}`] : [])].find((each) => lower.endsWith(each));
  if (ending) return text.slice(0, lower.length - ending.length);
  return isLikely && lower.startsWith(`${name} `) ? text.slice(name.length + 1) : undefined;
}

/** Whether any page in the scope has the word. The directory answers for the tracks that are not fetched yet. */
async function isKnown(index: SiteIndex, word: string, { first, others }: Scope): Promise<boolean> {
  if (first && (await index.find(word, [first])).length > 0) return true;
  return others.length > 0 && (await index.tracksWith(word)).size > 0;
}

async function withoutTypos(index: SiteIndex, text: string, scope: Scope): Promise<string> {
  const words = parseQuery(text).terms.filter(({ role, word }) => role === 'word' && /^\p{L}+$/u.test(word));
  const known = await Promise.all(words.map(({ word }) => isKnown(index, word, scope)));
  const unknown = words.filter(({ synonyms }, at) => !known[at] && synonyms.length === 0).map(({ word }) => word);
  if (unknown.length === 0) return text;
  const vocabulary = await index.vocabulary();
  return text.replace(TOKEN, (token) =>
    unknown.includes(wholeWordOf(token)) ? (correctTypo(token, vocabulary) ?? token) : token,
  );
}

export class SearchEngine {
  readonly #folder: string;
  readonly #ownTrack: string | undefined;
  #index?: Promise<SiteIndex>;

  constructor(folder: string, ownTrack: string | undefined) {
    this.#folder = folder;
    this.#ownTrack = ownTrack;
  }

  /** Forgets the index, which failed to load or has changed. */
  reset(): void {
    this.#index = undefined;
  }

  async search(typed: string, filters: Filters = {}): Promise<Search> {
    this.#index ??= SiteIndex.open(this.#folder);
    const index = await this.#index;
    const { text, scope } = this.#scopeOf(typed, filters, index.tracks);
    const mended = await withoutTypos(index, text, scope);
    const results = new Results(index, parseQuery(mended), scope);
    await results.start();
    return { results, corrected: mended === text ? undefined : mended };
  }

  #scopeOf(typed: string, { kind, track: chosen }: Filters, all: Track[]): { text: string; scope: Scope } {
    const tracks = chosen ? all.filter(({ slug }) => slug === chosen) : all;
    const own = tracks.length === 1 ? tracks[0] : tracks.find(({ slug }) => slug === this.#ownTrack);
    const startingAt = (first: Track | undefined): Scope => ({
      first,
      others: tracks.filter((track) => track !== first),
      kind,
    });
    for (const track of tracks) {
      const text = withoutName(typed, track, own === undefined || own === track);
      if (text) return { text, scope: startingAt(track) };
    }
    return { text: typed, scope: startingAt(own) };
  }
}
