import type { Loader } from 'astro/loaders';
import { z } from 'zod';
import { plainly } from '../integration/plainly.ts';
import { checkOptions, FLAG, oneOf, type OptionTypes, PATHS, PLUGIN_OPTIONS } from '../library/options.ts';
import { Failure } from '../support/failure.ts';
import { load } from './load.ts';
import type { EntryData, TrackLoaderOptions } from './types.ts';

export type * from './types.ts';

const OPTIONS: OptionTypes<TrackLoaderOptions> = {
  kind: oneOf('concepts', 'exercises'),
  tracks: PATHS,
  drafts: FLAG,
  ...PLUGIN_OPTIONS,
};

/** Astro makes the types of `entry.data` from this. */
const schema: z.ZodType<EntryData> = z.object({
  track: z.string(),
  slug: z.string(),
  title: z.string(),
  blurb: z.string(),
  url: z.string(),
  prerequisites: z.array(z.string()),
  draft: z.boolean(),
  exerciseKind: z.enum(['concept', 'practice']).optional(),
  concepts: z.array(z.string()).optional(),
  difficulty: z.number().optional(),
});

/** An Astro content loader for the concepts or the exercises of Exercism tracks. */
export function trackLoader(options: TrackLoaderOptions): Loader & { schema: z.ZodType<EntryData> } {
  checkOptions('trackLoader', options, OPTIONS);
  if (!OPTIONS.kind.accepts(options.kind))
    throw new Failure('trackLoader() needs the option "kind".', `Make it ${OPTIONS.kind.expected}.`);
  return { name: 'trackbook', schema, load: (context) => plainly(() => load(options, context)) };
}
