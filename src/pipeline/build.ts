import { checkOutput, checkOutputIsApart } from '../output/guard.ts';
import { Stage, tidyUp } from '../output/stage.ts';
import { type ProjectOptions, trackRoots } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { fingerprint } from '../support/version.ts';
import { Cache, defaultCacheFolder } from './cache.ts';
import { hasPlugins, JobRunner, type RunnerOptions } from './job-runner.ts';
import { type BuildSummary, isUpToDate, type LastBuild, lastBuildKey } from './last-build.ts';

export interface CacheOptions {
  cacheDir?: string;
  /** False to neither read nor write the cache. */
  cache?: boolean;
}

interface BuildOptions extends ProjectOptions, CacheOptions, Omit<RunnerOptions, 'cache'> {
  out: string;
}

export function openCache({ cache = true, cacheDir = defaultCacheFolder() }: CacheOptions): Cache | undefined {
  return cache ? new Cache(realPath(cacheDir), fingerprint()) : undefined;
}

async function rebuild(options: BuildOptions, out: string, cache: Cache | undefined): Promise<BuildSummary> {
  const runner = new JobRunner({ ...options, cache });
  await runner.threads.start(true);
  // Loaded only now, since a build with nothing to do needs none of it.
  const { buildDiagnostics, prepareSite } = await import('./prepare-site.ts');
  const [prepared, { writeSite }] = await Promise.all([
    prepareSite(options, runner, { purpose: 'build' }),
    import('./write-site.ts'),
  ]);
  const { site, folders } = prepared;
  checkOutputIsApart(out, site.project.contentFolders, 'the content folder');

  const stage = new Stage(out);
  try {
    await writeSite(site, (file, content) => stage.write(file, content), { ...options, cache });
    const outputStamp = await stage.publish(site.project.base);
    const summary = {
      pages: site.routes.size,
      diagnostics: buildDiagnostics(prepared),
      advice: site.project.runtimes.advice,
    };
    if (cache && !hasPlugins(options)) {
      const inputs = folders.list().map((folder) => ({ root: folder.root, inputs: folder.inputs() }));
      cache.set(lastBuildKey(options, out), { summary, inputs, outputStamp } satisfies LastBuild);
    }
    return summary;
  } finally {
    stage.discard();
  }
}

/** Throws a `Failure` when no trustworthy site can be made, and then leaves the previous one as it was. */
export async function buildSite(
  options: BuildOptions,
): Promise<BuildSummary & { unchanged: boolean; cacheTrouble?: string }> {
  const out = realPath(options.out);
  const cache = openCache(options);
  if (cache) checkOutputIsApart(out, [realPath(options.cacheDir ?? defaultCacheFolder())], 'the cache');
  if (options.content !== undefined) checkOutputIsApart(out, [realPath(options.content)], 'the content folder');
  checkOutput(out, trackRoots(options));
  await tidyUp(out);
  const last = hasPlugins(options) ? undefined : cache?.get<LastBuild>(lastBuildKey(options, out));
  const unchanged = last !== undefined && isUpToDate(last, out);
  const summary = unchanged ? last.summary : await rebuild(options, out, cache);
  cache?.trim();
  return { ...summary, unchanged, cacheTrouble: cache?.trouble };
}
