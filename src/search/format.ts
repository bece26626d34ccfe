// The files of the search index, as the build writes them and the browser reads them.
import type { Kind } from './kinds.ts';
import { hashOf, isMadeUp, isUnspaced } from './terms.ts';

/** The only file with a fixed name. Every other name holds the digest of the file's content. */
export const CATALOGUE_FILE = 'catalogue.json';

/** Names the other files, by their paths from the index's folder. */
export interface Catalogue {
  /** Pagefind's script and its WebAssembly. A site with nothing to search has neither. */
  engine?: { script: string; wasm: string };
  /** The free pages of a site of several tracks are listed as a track whose slug is empty. */
  tracks: { slug: string; title: string; file: string }[];
  /** The shards of the directory, which a site of one track does not need. */
  directory: string[];
  /** The words of all titles and headings, commonest first, for mending typos. */
  vocabulary: string;
}

/** A track's index is one file, which holds a list of these. Each is a whole Pagefind index of some of its pages. */
export interface Part {
  /** Pagefind's files, in base64. */
  files: Record<string, string>;
  /** By Pagefind's id. */
  pages: Record<string, PageEntry>;
}

export interface PageEntry {
  title: string;
  kind: Kind;
  /** Its place among its track's pages, which for concepts is the reading order. */
  order: number;
  /** The file that holds its `SearchRecord`. */
  file: string;
}

/** A block of a page's text. */
export interface Section {
  kind: 'heading' | 'prose' | 'code';
  text: string;
  /** The inline code in it. */
  code?: string[];
  /** Where a heading is. */
  url?: string;
}

/** All that search knows of a page. The browser fetches it for each result that it shows. */
export interface SearchRecord {
  url: string;
  title: string;
  description: string;
  kind: Kind;
  /** The slug of a concept or an exercise, which often has other words than its title. */
  slug?: string;
  trackTitle?: string;
  /** The exercise that an approach or an article is about. */
  exerciseTitle?: string;
  sections: Section[];
}

/**
 * The directory tells which tracks are worth fetching for a query. A shard has a text for each of the catalogue's
 * tracks. The text has " STEM:N" for each term, where the digit says how much the term weighs on its best page.
 */
export type DirectoryShard = string[];

export const SHARD_COUNT = 64;
/** A word of fewer letters is not taken for the start of a longer one. */
export const SHORTEST_PREFIX = 3;

/** Words that start alike share a shard, so that half a word is found there too. */
export function shardOf(stem: string): number {
  const start = stem.slice(0, isUnspaced(stem) ? 1 : SHORTEST_PREFIX);
  return hashOf(isMadeUp(stem) ? stem : start) % SHARD_COUNT;
}
