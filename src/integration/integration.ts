import type { AstroIntegration } from 'astro';
import { checkedOptions, type TrackbookOptions } from './options.ts';
import { plainly } from './plainly.ts';
import { OPTIONS_HOOK } from './site-options.ts';

/** Adds the pages of Exercism tracks to an Astro site. Where the site has a page of its own, that one stays. */
export function trackbook(given: TrackbookOptions = {}): AstroIntegration {
  const options = checkedOptions(given);
  return {
    name: 'trackbook',
    hooks: {
      [OPTIONS_HOOK]: () => options,
      // The rest is loaded only now, so that a program that uses the library alone does not wait for it.
      'astro:config:setup': (setup) => plainly(async () => (await import('./set-up.ts')).setUp(options, setup)),
    },
  };
}
