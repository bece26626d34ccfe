import { existsSync } from 'node:fs';
import path from 'node:path';
import { realPath } from '../support/paths.ts';

export const CONFIG_FILE = 'trackbook.json';

/** How a link to a page ends: `/a/`, `/a` or `/a.html`. With `exercism`, it leads to exercism.org instead. */
export type UrlStyle = 'folder' | 'bare' | 'file' | 'exercism';

/** What says which site to make. Paths start at the current folder, and each option wins over the configuration. */
export interface ProjectOptions {
  /** Folders that each hold a track's config.json. The default is the current folder. */
  tracks?: string[];
  /** The configuration file. The default is trackbook.json. */
  config?: string;
  /** The folder of free pages. The default is each track's `content`. */
  content?: string;
  base?: string;
  site?: string;
  urlStyle?: UrlStyle;
  /** Whether drafts get pages. */
  drafts?: boolean;
  /** A folder of translations, laid out as Exercism's is. */
  translations?: string;
  /** The locales to build besides English. The default is all that have something for these tracks. */
  locales?: string[];
}

export function trackRoots({ tracks = [] }: ProjectOptions): string[] {
  return (tracks.length > 0 ? tracks : ['.']).map(realPath);
}

/** The configuration to use, which need not exist: a lone track's own, or else that of the current folder. */
export function configCandidate(options: ProjectOptions): string | undefined {
  if (options.config !== undefined) return path.resolve(options.config);
  const roots = trackRoots(options);
  const [first] = roots;
  const own = first && roots.length === 1 ? path.join(first, CONFIG_FILE) : undefined;
  if (own && existsSync(own)) return own;
  const here = realPath('.');
  const isAnotherTrack = !roots.includes(here) && existsSync('config.json') && existsSync('exercises');
  if (!isAnotherTrack && existsSync(CONFIG_FILE)) return path.join(here, CONFIG_FILE);
  return own;
}
