import { CALLBACK, FLAG, type OptionTypes, PATH, SITE_OPTIONS, TEXT, wholeNumber } from './options.ts';
import type { LoadSiteOptions } from './types.ts';

export const LOAD_OPTIONS: OptionTypes<LoadSiteOptions> = {
  ...SITE_OPTIONS,
  base: TEXT,
  site: TEXT,
  drafts: FLAG,
  cacheDir: PATH,
  cache: FLAG,
  noCache: FLAG,
  workers: wholeNumber(1, 64),
  onProgress: CALLBACK,
};

export function usesCache({ cache = true, noCache = false }: LoadSiteOptions): boolean {
  return cache && !noCache;
}
