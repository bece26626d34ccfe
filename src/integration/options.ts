import { checkOptions, FLAG, isObject, type OptionTypes, SITE_OPTIONS } from '../library/options.ts';
import type { PluginOptions } from '../library/types.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import { COMPONENT_NAMES, type ComponentName } from './components.ts';

/** Paths start at the Astro project's root. The base and the site's address are Astro's own. */
export interface TrackbookOptions extends PluginOptions {
  /** Folders that each hold a track's config.json. The default is the project's root. */
  tracks?: string[];
  /** The folder of free pages. The default is each track's `content`. */
  content?: string;
  /** The configuration file. The default is trackbook.json. */
  config?: string;
  /** A checkout of exercism/i18n, or a folder of its layout. */
  translations?: string;
  /** The locales to build besides English. The default is all that have a text for these tracks. */
  locales?: string[];
  /** Whether a build publishes drafts. `astro dev` always shows them. */
  drafts?: boolean;
  /** Whether any diagnostic fails a build. */
  strict?: boolean;
  /** The paths of your own components, by the names of those that they replace. */
  components?: Partial<Record<ComponentName, string>>;
}

const OPTIONS: OptionTypes<TrackbookOptions> = {
  ...SITE_OPTIONS,
  drafts: FLAG,
  strict: FLAG,
  components: {
    expected: "an object such as { Footer: './src/MyFooter.astro' }",
    accepts: (value) => isObject(value) && Object.values(value).every((file) => !file || typeof file === 'string'),
  },
};

export const COMPONENT_CHOICES = `The components that can be replaced are ${COMPONENT_NAMES.join(', ')}.`;

/** Configurations have long given a lone track without its list, and any value for a flag, as from the environment. */
function loosely(options: TrackbookOptions): TrackbookOptions {
  const { tracks, content, config, drafts, strict } = options;
  return {
    ...options,
    tracks: typeof tracks === 'string' ? [tracks] : tracks,
    content: content || undefined,
    config: config || undefined,
    drafts: Boolean(drafts),
    strict: Boolean(strict),
  };
}

export function checkedOptions(given: TrackbookOptions): TrackbookOptions {
  const options = isObject(given) ? loosely(given) : given;
  checkOptions('trackbook', options, OPTIONS);
  const unknown = Object.keys(options.components ?? {}).find(
    (name) => !COMPONENT_NAMES.some((known) => known === name),
  );
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, COMPONENT_NAMES, 'Use one of those names.');
    throw new Failure(`Trackbook has no component "${unknown}" to replace. ${COMPONENT_CHOICES}`, hint);
  }
  return options;
}
