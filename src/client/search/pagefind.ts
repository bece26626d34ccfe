// Runs Pagefind on the parts of a track's index, which arrive in one file. Pagefind ships no types for the browser.
import type { PageEntry, Part } from '../../search/format.ts';

interface WordScore {
  /** The stem that was found. */
  search_term: string;
  /** Its score on the page, before its rarity is counted. */
  pagefind_tf: number;
}

interface Instance {
  throttledFetch(url: string): Promise<Response>;
  loadWasm(language: string): Promise<void>;
  init(language: string, options: { load_wasm: boolean }): Promise<void>;
  /** Makes each result say how it was scored. */
  enterPlaygroundMode(): Promise<void>;
  search(query: string): Promise<{ results: { id: string; scores?: WordScore[] }[]; search_keywords?: string[] }>;
}

export interface PagefindModule {
  PagefindInstance: new (options: object) => Instance;
}

export interface Match {
  page: PageEntry;
  /** Leaves out how rare the word is, which one part cannot tell. */
  score: number;
  /** The page has only a longer word that starts with this one. */
  isPrefix: boolean;
}

export interface PartIndex {
  pageCount: number;
  /** The pages that have a word in any of its forms. */
  find(word: string): Promise<Match[]>;
}

const RANKING = { termFrequency: 1, termSimilarity: 1, termSaturation: 2, pageLength: 0.2 };

function instanceOf({ PagefindInstance }: PagefindModule, read: (path: string) => Promise<Response>): Instance {
  const instance = new PagefindInstance({ basePath: '/', ranking: RANKING });
  instance.throttledFetch = (url) => read(url.slice(1).replace(/\?.*/, ''));
  return instance;
}

/** All the parts share it. */
export function startWasm(module: PagefindModule, wasm: Response): Promise<void> {
  return instanceOf(module, () => Promise.resolve(wasm)).loadWasm('en');
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Pagefind takes a file that is unzipped already, and the browser does that faster than its script. */
function responseOf(path: string, base64: string): Response {
  const stored = new Response(fromBase64(base64));
  return path.endsWith('.json') ? stored : new Response(stored.body?.pipeThrough(new DecompressionStream('gzip')));
}

function matchOf(page: PageEntry | undefined, scores: WordScore[], stem: string): Match[] {
  const exact = scores.find(({ search_term }) => search_term === stem);
  // When it finds nothing, Pagefind falls back on shorter words, down to "b" for "bollard".
  const longer = scores.filter(({ search_term }) => search_term.startsWith(stem));
  if (!page || longer.length === 0) return [];
  const score = exact?.pagefind_tf ?? Math.max(...longer.map(({ pagefind_tf }) => pagefind_tf));
  return [{ page, score, isPrefix: !exact }];
}

export async function openPart(module: PagefindModule, { files, pages }: Part): Promise<PartIndex> {
  const instance = instanceOf(module, (path) => Promise.resolve(responseOf(path, files[path] ?? '')));
  await instance.init('en', { load_wasm: false });
  await instance.enterPlaygroundMode();
  return {
    pageCount: Object.keys(pages).length,
    async find(word) {
      const { results, search_keywords: [stem = word] = [] } = await instance.search(word);
      return results.flatMap(({ id, scores = [] }) => matchOf(pages[id], scores, stem));
    },
  };
}
