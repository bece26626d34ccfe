import type { PluginOptions } from '../library/types.ts';

export type EntryKind = 'concepts' | 'exercises';

/** Paths start at the Astro project's root. An option that is left out is taken from the integration, if there is one. */
export interface TrackLoaderOptions extends PluginOptions {
  kind: EntryKind;
  /** Folders that each hold a track's config.json. */
  tracks?: string[];
  /** Whether drafts are among the entries. */
  drafts?: boolean;
}

/** The `data` of an entry. Its `id` is `TRACK/SLUG`. */
export type EntryData = {
  track: string;
  slug: string;
  title: string;
  blurb: string;
  /** Its page on this site, or on exercism.org when the integration does not publish its track. */
  url: string;
  /** The slugs of the concepts that it needs. */
  prerequisites: string[];
  draft: boolean;
  /** Only an exercise has these. `concepts` are those that it teaches or practises. */
  exerciseKind?: 'concept' | 'practice';
  concepts?: string[];
  difficulty?: number;
};
