import { toReported } from '../diagnostics/diagnostic.ts';
import { LOAD_OPTIONS, usesCache } from './load-options.ts';
import { checkOptions } from './options.ts';
import type { LoadedSite, LoadSiteOptions } from './types.ts';

/** The record of every page that `build` would write, as plain data. It writes nothing but the cache. */
export async function loadSite(options: LoadSiteOptions = {}): Promise<LoadedSite> {
  checkOptions('loadSite', options, LOAD_OPTIONS);
  const [{ prepareOnce }, { everyRoute }, { pageOf }] = await Promise.all([
    import('../pipeline/prepare-once.ts'),
    import('../site/locales.ts'),
    import('../site/pages/page-of.ts'),
  ]);
  const { site, diagnostics } = await prepareOnce({ ...options, cache: usesCache(options) });
  return {
    title: site.title,
    base: site.project.base,
    pages: Array.from(everyRoute(site).values(), (local) => pageOf(local.site, local.route)),
    diagnostics: diagnostics.map(toReported),
  };
}
