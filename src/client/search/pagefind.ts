// The part of Pagefind's browser interface that is used here. It ships no types.
import { type Kind, PARTS_FILE } from '../../search/kinds.ts';

export interface Fragment {
  raw_url: string;
  content: string;
  meta: { title: string; context?: string };
  filters: { kind: [Kind] };
  /** `location` counts words. */
  anchors: { id: string; location: number; text?: string }[];
}

export interface Match {
  id: string;
  score: number;
  data(): Promise<Fragment>;
}

export interface Pagefind {
  search(query: string, options: { filters: Record<string, string> }): Promise<{ results: Match[] }>;
}

interface Instance extends Pagefind {
  init(): Promise<void>;
  preload(query: string): Promise<void>;
  mergeIndex(folder: string, options: object): Promise<void>;
}

interface Module {
  createInstance(options: object): Instance;
  /** Added to the script by `search/indexer.ts`. */
  setFetch(own: (url: string) => Promise<Response>): void;
}

const RANKING = {
  termFrequency: 1,
  termSimilarity: 6,
  termSaturation: 1.8,
  pageLength: 0.35,
  metaWeights: { title: 5, context: 0.2 },
};

let loads = 0;

export async function loadPagefind(folder: string): Promise<Pagefind> {
  // A browser remembers a failed import by its address.
  const script = `${folder}pagefind.js${loads > 0 ? `?${loads}` : ''}`;
  loads++;
  const [module, parts] = await Promise.all([
    import(script) as Promise<Module>,
    fetch(folder + PARTS_FILE).then((response) => response.json() as Promise<string[]>),
  ]);

  // Pagefind takes a piece of the index that fails to load for an empty one, and tells no one.
  let hasFailed = false;
  module.setFetch(async (url) => {
    const response = await fetch(url).catch(() => Response.error());
    hasFailed ||= !response.ok;
    return response;
  });

  const pagefind = module.createInstance({ basePath: folder, noWorker: true, ranking: RANKING });
  await pagefind.init();
  // Unlike `mergeIndex`, which would wait for ever, this fails when the WebAssembly has not loaded.
  await pagefind.preload('');
  await Promise.all(parts.map((part) => pagefind.mergeIndex(folder + part, { ranking: RANKING })));
  return {
    async search(query, options) {
      const found = await pagefind.search(query, options);
      if (hasFailed) throw new Error('A part of the index did not load.');
      return found;
    },
  };
}
