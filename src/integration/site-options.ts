import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import type { PrepareOptions } from '../pipeline/prepare-once.ts';
import type { UrlStyle } from '../project/options.ts';
import type { TrackbookOptions } from './options.ts';

/** The integration answers this hook with its options, which is how a loader learns what site its links lead into. */
export const OPTIONS_HOOK = 'trackbook:options';

/** Links must have the form in which Astro writes and serves the pages. */
function urlStyleOf({ build, trailingSlash }: AstroConfig): UrlStyle {
  if (build.format !== 'directory') return 'file';
  return trailingSlash === 'never' ? 'bare' : 'folder';
}

export function fromRoot(astro: AstroConfig, file: string): string {
  return path.resolve(fileURLToPath(astro.root), file);
}

/** The options of the site that the integration adds to this Astro project. */
export function siteOptions(options: TrackbookOptions, astro: AstroConfig): PrepareOptions {
  const { tracks = ['.'], content, config, translations, locales, drafts, remarkPlugins, rehypePlugins } = options;
  return {
    tracks: tracks.map((track) => fromRoot(astro, track)),
    content: content && fromRoot(astro, content),
    config: config && fromRoot(astro, config),
    translations: translations && fromRoot(astro, translations),
    locales,
    base: astro.base,
    site: astro.site,
    urlStyle: urlStyleOf(astro),
    drafts,
    remarkPlugins,
    rehypePlugins,
    cacheDir: path.join(fileURLToPath(astro.cacheDir), 'trackbook'),
  };
}
