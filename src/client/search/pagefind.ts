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

interface Module {
  createInstance(
    options: object,
  ): Pagefind & { init(): Promise<void>; mergeIndex(folder: string, options: object): Promise<void> };
}

const RANKING = {
  termFrequency: 1,
  termSimilarity: 6,
  termSaturation: 1.8,
  pageLength: 0.35,
  metaWeights: { title: 5, context: 0.2 },
};

let loads = 0;
let failures = 0;

/** Pagefind takes a piece of the index that fails to load for an empty one, and tells no one. So its requests are watched. */
function countFailures(folder: string): void {
  const original = fetch;
  globalThis.fetch = async (input, options) => {
    let isOk = false;
    try {
      const response = await original(input, options);
      isOk = response.ok;
      return response;
    } finally {
      if (!isOk && typeof input === 'string' && input.includes(folder)) failures++;
    }
  };
}

export async function loadPagefind(folder: string): Promise<Pagefind> {
  if (loads === 0) countFailures(folder);
  // A browser remembers a failed import by its address.
  const [module, parts] = await Promise.all([
    import(`${folder}pagefind.js${loads++ > 0 ? `?${loads}` : ''}`) as Promise<Module>,
    fetch(folder + PARTS_FILE).then((response) => response.json() as Promise<string[]>),
  ]);
  const before = failures;
  const pagefind = module.createInstance({ basePath: folder, noWorker: true, ranking: RANKING });
  await pagefind.init();
  await Promise.all(parts.map((part) => pagefind.mergeIndex(folder + part, { ranking: RANKING })));
  return {
    async search(query, options) {
      const found = await pagefind.search(query, options);
      if (failures > before) throw new Error('A part of the index did not load.');
      return found;
    },
  };
}
