import path from 'node:path';
import type { AstroConfig } from 'astro';
import type { LoaderContext } from 'astro/loaders';
import { formatText } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import type { TrackbookOptions } from '../integration/options.ts';
import { OPTIONS_HOOK, siteOptions } from '../integration/site-options.ts';
import { prepareOnce, type PrepareOptions } from '../pipeline/prepare-once.ts';
import { trackRoots } from '../project/options.ts';
import { errorMessage } from '../support/failure.ts';
import { isWithin } from '../support/paths.ts';
import { type Entry, entriesOf } from './entries.ts';
import type { TrackLoaderOptions } from './types.ts';

/** A site to take entries from, and the roots of the tracks that are wanted of it. */
interface EntrySource {
  options: PrepareOptions;
  roots: string[];
}

function integrationOptions({ integrations }: AstroConfig): TrackbookOptions | undefined {
  const hook = integrations.map(({ hooks }) => hooks[OPTIONS_HOOK]).find((found) => typeof found === 'function');
  return (hook as (() => TrackbookOptions) | undefined)?.();
}

/** Tracks that the integration publishes link into its site, and any others link to exercism.org. */
function sourcesOf(own: TrackLoaderOptions, astro: AstroConfig): EntrySource[] {
  const integration = integrationOptions(astro);
  const {
    tracks = integration?.tracks,
    drafts = integration?.drafts,
    remarkPlugins = integration?.remarkPlugins,
    rehypePlugins = integration?.rehypePlugins,
  } = own;
  const alone = siteOptions({ tracks, drafts, remarkPlugins, rehypePlugins }, astro);
  const published = integration && siteOptions({ ...integration, drafts, remarkPlugins, rehypePlugins }, astro);
  const publishedRoots = published ? trackRoots(published) : [];
  const { inside, outside } = Object.groupBy(trackRoots(alone), (root) =>
    publishedRoots.includes(root) ? 'inside' : 'outside',
  );
  const sources: EntrySource[] = [];
  if (published && inside) sources.push({ options: published, roots: inside });
  if (outside) sources.push({ options: { ...alone, tracks: outside, urlStyle: 'exercism' }, roots: outside });
  return sources;
}

async function fillStore(own: TrackLoaderOptions, sources: EntrySource[], context: LoaderContext): Promise<void> {
  const { store, logger } = context;
  const entries: Entry[] = [];
  for (const { options, roots } of sources) {
    const { site, diagnostics } = await prepareOnce({ ...options, locales: [] });
    entries.push(...(await entriesOf(site, own.kind, roots)));
    // The integration reports the problems of its own tracks.
    const unreported = options.urlStyle === 'exercism' ? diagnostics : [];
    const relevant = unreported.filter(({ file }) => file.startsWith(`${own.kind}/`) || file === 'config.json');
    if (relevant.length > 0) logger.warn(`\n${formatText(relevant, paintFor(process.stdout))}`);
  }
  const ids = new Set(entries.map(({ id }) => id));
  for (const id of store.keys()) if (!ids.has(id)) store.delete(id);
  for (const entry of entries) {
    const { id, body, html } = entry;
    const headings = entry.headings.map(({ id: slug, text, depth }) => ({ slug, text, depth }));
    const data = await context.parseData({ id, data: entry.data });
    const digest = context.generateDigest({ data, body, html });
    store.set({ id, data, body, digest, rendered: { html, metadata: { headings } } });
  }
}

/** An editor's save can be several events, and they come within this time. */
const SETTLE_MS = 50;

/** Fills a collection. In `astro dev` it goes on to follow the tracks' files. */
export async function load(own: TrackLoaderOptions, context: LoaderContext): Promise<void> {
  const { config, watcher, logger } = context;
  const sources = sourcesOf(own, config);
  await fillStore(own, sources, context);
  if (!watcher) return;

  // Not the whole track, which may be the project's root and hold what Astro itself writes.
  const followed = sources.flatMap(({ roots }) =>
    roots.flatMap((root) => ['config.json', 'concepts', 'exercises'].map((name) => path.join(root, name))),
  );
  let updating = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const update = (): void => {
    updating = updating
      .then(() => fillStore(own, sources, context))
      .catch((error: unknown) => logger.error(printable(errorMessage(error))));
  };
  watcher.add(followed);
  watcher.on('all', (_event, file) => {
    if (!followed.some((folder) => isWithin(folder, file))) return;
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  });
}
