import type { TextFile } from '../diagnostics/place.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import { digest } from '../support/hash.ts';
import { getOrCreate } from '../support/maps.ts';
import type { Cache } from './cache.ts';

type Entries = [id: string, RenderedDocument][];

const MOST_UNUSED = 20;

interface Pack {
  stored: Map<string, RenderedDocument>;
  /** What this run has asked for or added. */
  used: Map<string, RenderedDocument>;
  isChanged: boolean;
}

/**
 * Keeps documents in packs, since a file for each would cost a rebuild more than all its other work.
 * A pack holds a sixteenth of a track, dealt by path, so that an edit rewrites little.
 */
export class DocumentCache {
  readonly #cache: Cache;
  readonly #packs = new Map<string, Pack>();

  constructor(cache: Cache) {
    this.#cache = cache;
  }

  get(file: TextFile, key: string): RenderedDocument | undefined {
    const pack = this.#packOf(file);
    const id = digest(key);
    const document = pack.stored.get(id);
    if (document) pack.used.set(id, document);
    return document;
  }

  set(file: TextFile, key: string, document: RenderedDocument): void {
    const pack = this.#packOf(file);
    pack.used.set(digest(key), document);
    pack.isChanged = true;
  }

  /** Documents that this run had no use for may be a draft's or another branch's, so the latest of them stay. */
  save(): void {
    for (const [name, { stored, used, isChanged }] of this.#packs) {
      if (!isChanged) continue;
      const unused = [...stored].filter(([id]) => !used.has(id));
      this.#cache.set(name, [...used, ...unused.slice(0, MOST_UNUSED)] satisfies Entries);
    }
  }

  #packOf({ track, path, translates }: TextFile): Pack {
    // Each locale has packs of its own, so that a build without it leaves them alone.
    const locale = translates ? path.split('/', 2).join('/') : '';
    const name = `documents ${track} ${locale} ${digest(path).slice(0, 1)}`;
    return getOrCreate(this.#packs, name, () => ({
      stored: new Map(this.#cache.get<Entries>(name)),
      used: new Map(),
      isChanged: false,
    }));
  }
}
