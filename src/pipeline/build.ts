import { checkOutput, checkOutputIsApart } from '../output/guard.ts';
import { Stage, tidyUp } from '../output/stage.ts';
import { type ProjectOptions, trackRoots } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { fingerprint } from '../support/version.ts';
import { Cache, defaultCacheFolder } from './cache.ts';
import { JobRunner, type RunnerOptions } from './job-runner.ts';
import { keepReceipt, type Outcome, unchangedOutcome } from './receipt.ts';

export interface CacheOptions {
  cacheDir?: string;
  /** False to neither read nor write the cache. */
  cache?: boolean;
}

export interface BuildOptions extends ProjectOptions, CacheOptions, Omit<RunnerOptions, 'cache'> {
  out: string;
}

export function openCache({ cache = true, cacheDir = defaultCacheFolder() }: CacheOptions): Cache | undefined {
  return cache ? new Cache(realPath(cacheDir), fingerprint()) : undefined;
}

async function rebuild(options: BuildOptions, out: string, cache: Cache | undefined): Promise<Outcome> {
  const runner = new JobRunner({ ...options, cache });
  await runner.expectWork(true);
  // Loaded only now, since a build with nothing to do needs none of it.
  const { prepareEdition } = await import('./edition.ts');
  const [edition, { buildDiagnostics, writeSite }] = await Promise.all([
    prepareEdition(options, runner),
    import('./write-site.ts'),
  ]);
  const { project, pages } = edition.site;
  checkOutputIsApart(out, project.contentFolders, 'the content folder');

  const stage = new Stage(out);
  try {
    await writeSite(edition, (file, content) => stage.write(file, content), { ...options, cache });
    const written = await stage.publish(project.base);
    const outcome = { pages: pages.size, diagnostics: buildDiagnostics(edition, options.drafts) };
    const timedOut = pages
      .values()
      .some(({ sources }) => sources.some((source) => edition.composer.documentOf(source).timedOut));
    if (cache && !timedOut)
      keepReceipt(
        cache,
        options,
        out,
        [...project.readers.values()].map(({ folder }) => folder),
        outcome,
        written,
      );
    return outcome;
  } finally {
    stage.discard();
  }
}

/** Throws a `Failure` when no trustworthy site can be made, and then leaves the previous one as it was. */
export async function build(options: BuildOptions): Promise<Outcome & { unchanged: boolean; cacheTrouble?: string }> {
  const out = realPath(options.out);
  const cache = openCache(options);
  if (cache) checkOutputIsApart(out, [realPath(options.cacheDir ?? defaultCacheFolder())], 'the cache');
  if (options.content !== undefined) checkOutputIsApart(out, [realPath(options.content)], 'the content folder');
  checkOutput(out, trackRoots(options));
  await tidyUp(out);
  const unchanged = cache && unchangedOutcome(cache, options, out);
  const outcome = unchanged ?? (await rebuild(options, out, cache));
  cache?.trim();
  return { ...outcome, unchanged: unchanged !== undefined, cacheTrouble: cache?.trouble };
}
