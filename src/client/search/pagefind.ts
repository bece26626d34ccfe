// The part of Pagefind's browser interface that is used here. It ships no types.

export interface Fragment {
  raw_url: string;
  raw_content: string;
  meta: { title: string; context?: string };
  filters: Record<string, string[] | undefined>;
  /** `location` counts words. */
  anchors: { id: string; location: number; text?: string }[];
}

export interface Match {
  id: string;
  score: number;
  data(): Promise<Fragment>;
}

export interface Pagefind {
  init(): Promise<void>;
  search(query: string, options: { filters: Record<string, string> }): Promise<{ results: Match[] }>;
}

interface Module {
  createInstance(options: object): Pagefind;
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
  const module = (await import(`${folder}pagefind.js${loads++ > 0 ? `?${loads}` : ''}`)) as Module;
  const pagefind = module.createInstance({ basePath: folder, noWorker: true, ranking: RANKING });
  await pagefind.init();
  return pagefind;
}
