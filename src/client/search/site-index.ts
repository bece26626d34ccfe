import {
  type Catalogue,
  CATALOGUE_FILE,
  type DirectoryShard,
  type PageEntry,
  type Part,
  type SearchRecord,
  shardOf,
  SHORTEST_PREFIX,
} from '../../search/format.ts';
import { isUnspaced, stemOf } from '../../search/terms.ts';
import { getOrCreate } from '../../support/maps.ts';
import { type Match, openPart, type PagefindModule, type PartIndex, startWasm } from './pagefind.ts';

export type Track = Catalogue['tracks'][number];

/** A browser remembers a failed import by its address, so each attempt has its own. */
let imports = 0;

async function fetchOk(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
  return response;
}

const canBePrefix = (word: string): boolean => word.length >= SHORTEST_PREFIX || isUnspaced(word);

/** The files of a site's search index. Each is fetched once, when it is first needed. */
export class SiteIndex {
  readonly #folder: string;
  readonly #catalogue: Catalogue;
  readonly #files = new Map<string, Promise<unknown>>();
  readonly #parts = new Map<Track, Promise<PartIndex[]>>();
  #pagefind?: Promise<PagefindModule>;

  static async open(folder: string): Promise<SiteIndex> {
    const response = await fetchOk(folder + CATALOGUE_FILE, { cache: 'no-cache' });
    return new SiteIndex(folder, (await response.json()) as Catalogue);
  }

  constructor(folder: string, catalogue: Catalogue) {
    this.#folder = folder;
    this.#catalogue = catalogue;
  }

  get tracks(): Track[] {
    return this.#catalogue.tracks;
  }

  vocabulary(): Promise<string[]> {
    return this.#json(this.#catalogue.vocabulary);
  }

  record({ file }: PageEntry): Promise<SearchRecord> {
    return this.#json(file);
  }

  async pageCount(tracks: Track[]): Promise<number> {
    return (await this.#partsOf(tracks)).reduce((sum, { pageCount }) => sum + pageCount, 0);
  }

  /** The pages of some tracks that have a word. */
  async find(word: string, tracks: Track[]): Promise<Match[]> {
    const parts = await this.#partsOf(tracks);
    const matches = (await Promise.all(parts.map((part) => part.find(word)))).flat();
    return canBePrefix(word) ? matches : matches.filter(({ isPrefix }) => !isPrefix);
  }

  /** The tracks that have a word, with what it weighs in each. It takes one request, and no track's index. */
  async tracksWith(word: string): Promise<Map<Track, number>> {
    const stem = stemOf(word);
    const file = this.#catalogue.directory[shardOf(stem)];
    const shard = file === undefined ? [] : await this.#json<DirectoryShard>(file);
    // A stem is only letters and digits.
    const entry = new RegExp(` ${stem}(${canBePrefix(word) ? '[^:]*' : ''}):(\\d)`, 'g');
    const weights = new Map<Track, number>();
    for (const [number, track] of this.tracks.entries()) {
      for (const [, ending, digit] of shard[number]?.matchAll(entry) ?? []) {
        const weight = ending ? Number(digit) / 2 : Number(digit);
        weights.set(track, Math.max(weights.get(track) ?? 0, weight));
      }
    }
    return weights;
  }

  async #partsOf(tracks: Track[]): Promise<PartIndex[]> {
    const opening = tracks.map((track) => getOrCreate(this.#parts, track, () => this.#openTrack(track)));
    return (await Promise.all(opening)).flat();
  }

  async #openTrack({ file }: Track): Promise<PartIndex[]> {
    this.#pagefind ??= this.#loadPagefind();
    const [module, parts] = await Promise.all([this.#pagefind, this.#json<Part[]>(file)]);
    return Promise.all(parts.map((part) => openPart(module, part)));
  }

  async #loadPagefind(): Promise<PagefindModule> {
    const { engine } = this.#catalogue;
    if (!engine) throw new Error('The catalogue names no engine.');
    imports += 1;
    const [module, wasm] = await Promise.all([
      import(this.#folder + engine.script + (imports > 1 ? `?${imports}` : '')) as Promise<PagefindModule>,
      fetchOk(this.#folder + engine.wasm),
    ]);
    await startWasm(module, wasm);
    return module;
  }

  #json<Value>(file: string): Promise<Value> {
    const read = async (): Promise<unknown> => (await fetchOk(this.#folder + file)).json();
    return getOrCreate(this.#files, file, read) as Promise<Value>;
  }
}
