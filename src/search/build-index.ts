import { digest } from '../support/hash.ts';
import {
  type Catalogue,
  CATALOGUE_FILE,
  type DirectoryShard,
  type PageEntry,
  type Part,
  type SearchRecord,
  SHARD_COUNT,
} from './format.ts';
import type { IndexedPart } from './index-worker.ts';
import { Indexer } from './indexer.ts';
import type { Engine } from './pagefind.ts';
import { dealIntoParts } from './parts.ts';
import type { TrackRecords } from './records.ts';
import { vocabularyOf } from './vocabulary.ts';

/** Where a part of the index is kept between builds, by all that is in it. */
export interface PartCache {
  get<Value>(inputs: string): Value | undefined;
  set(inputs: string, value: unknown): void;
}

export type IndexFiles = Map<string, string | Uint8Array>;

interface Page {
  /** What is indexed. */
  record: SearchRecord;
  entry: PageEntry;
  /** Every locale indexes this same record. */
  isCommon: boolean;
}

type CachedPart = Omit<IndexedPart, 'engine'>;

const ENGINE_KEY = 'search engine';

class IndexBuilder {
  readonly files: IndexFiles = new Map();
  readonly #indexer: Indexer;
  readonly #cache: PartCache | undefined;
  #engine: Engine | undefined;

  constructor(indexer: Indexer, cache: PartCache | undefined) {
    this.#indexer = indexer;
    this.#cache = cache;
    this.#engine = cache?.get<Engine>(ENGINE_KEY);
  }

  async addAll(tracks: TrackRecords[]): Promise<void> {
    const listed: Catalogue['tracks'] = [];
    const directory = Array.from({ length: tracks.length > 1 ? SHARD_COUNT : 0 }, (): DirectoryShard => []);
    for (const { slug, title, records, common } of tracks) {
      const { file, indexed } = await this.#addTrack(records, common);
      listed.push({ slug, title, file });
      for (const [number, shard] of directory.entries())
        shard.push(indexed.map((part) => part.directory[number]).join(''));
    }
    const catalogue: Catalogue = {
      engine: this.#engine && listed.length > 0 ? this.#addEngine(this.#engine) : undefined,
      tracks: listed,
      directory: directory.map((shard) => this.#addJson('directory/', shard)),
      vocabulary: this.#addJson('vocabulary.', vocabularyOf(tracks.flatMap(({ records }) => records))),
    };
    this.files.set(CATALOGUE_FILE, JSON.stringify(catalogue));
  }

  async #addTrack(
    records: SearchRecord[],
    common: TrackRecords['common'],
  ): Promise<{ file: string; indexed: CachedPart[] }> {
    const pages = records.map((record, order): Page => {
      const file = this.#addJson('pages/', record);
      const entry = { title: record.title, kind: record.kind, order, file };
      return { record: common?.get(record) ?? record, entry, isCommon: common?.has(record) ?? false };
    });
    const dealt = [...Map.groupBy(pages, ({ isCommon }) => isCommon).values()].flatMap((some) => dealIntoParts(some));
    const indexed = await Promise.all(dealt.map((some) => this.#index(some)));
    const parts = indexed.map(({ files, ids }, number): Part => {
      const entries = (dealt[number] ?? []).map(({ entry }, at) => [ids[at] ?? '', entry] as const);
      return { files, pages: Object.fromEntries(entries) };
    });
    return { file: this.#addJson('tracks/', parts), indexed };
  }

  async #index(pages: Page[]): Promise<CachedPart> {
    const records = pages.map(({ record }) => record);
    const isCommon = pages.every((page) => page.isCommon);
    const key = `search ${isCommon ? digest(JSON.stringify(records)) : pages.map(({ entry }) => entry.file).join()}`;
    // The engine comes only with an index, so if the cache has lost it, a track is indexed again.
    const known = this.#engine && this.#cache?.get<CachedPart>(key);
    if (known) return known;

    const { engine, ...part } = await (isCommon ? this.#indexer.indexOnce(key, records) : this.#indexer.index(records));
    if (!this.#engine) this.#cache?.set(ENGINE_KEY, engine);
    this.#engine = engine;
    this.#cache?.set(key, part);
    return part;
  }

  #addEngine({ script, wasm }: Engine): Catalogue['engine'] {
    return {
      script: this.#add('pagefind.', script, '.js'),
      wasm: this.#add('wasm.', Buffer.from(wasm, 'base64'), '.pagefind'),
    };
  }

  #addJson(prefix: string, value: unknown): string {
    return this.#add(prefix, JSON.stringify(value), '.json');
  }

  #add(prefix: string, content: string | Uint8Array, extension: string): string {
    const name = prefix + digest(content).slice(0, 16) + extension;
    this.files.set(name, content);
    return name;
  }
}

/** As `buildIndex`, with an indexer that the caller stops. Several indexes then share its start and its warm code. */
export async function buildIndexWith(indexer: Indexer, tracks: TrackRecords[], cache?: PartCache): Promise<IndexFiles> {
  const builder = new IndexBuilder(indexer, cache);
  await builder.addAll(tracks);
  return builder.files;
}

/** The files of the search index, by their paths in its folder. Pagefind is started only for a part that is new. */
export async function buildIndex(tracks: TrackRecords[], cache?: PartCache): Promise<IndexFiles> {
  const indexer = new Indexer();
  try {
    return await buildIndexWith(indexer, tracks, cache);
  } finally {
    await indexer.stop();
  }
}
