import { checkOutput, checkOutputIsApart } from '../output/guard.ts';
import { OutputReplaced, Stage, tidyUp } from '../output/stage.ts';
import type { WrittenFiles } from '../output/written.ts';
import { Folders } from '../project/folders.ts';
import { type ProjectOptions, trackRoots } from '../project/options.ts';
import type { Site } from '../site/model.ts';
import { realPath } from '../support/paths.ts';
import { fingerprint } from '../support/version.ts';
import { Cache, defaultCacheFolder } from './cache.ts';
import { hasPlugins, JobRunner, type RunnerOptions } from './job-runner.ts';
import { type BuildSummary, compareWith, type LastBuild, lastBuildKey, settingsOf } from './last-build.ts';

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

async function publish(
  site: Site,
  out: string,
  options: RunnerOptions,
  previous?: WrittenFiles,
): Promise<WrittenFiles> {
  const { writeSite } = await import('./write-site.ts');
  const stage = new Stage(out, previous);
  try {
    await writeSite(site, stage, options);
    return await stage.publish(site.project.base);
  } catch (error) {
    if (!(error instanceof OutputReplaced)) throw error;
  } finally {
    stage.discard();
  }
  return publish(site, out, options);
}

async function rebuild(
  options: Omit<BuildOptions, 'cache'> & { cache?: Cache },
  folders: Folders,
  last: LastBuild | undefined,
  editedText: string | undefined,
): Promise<BuildSummary> {
  const { out, cache } = options;
  const runner = new JobRunner(options);
  await runner.threads.start(editedText);
  // Loaded only now, since a build with nothing to do needs none of it.
  const { buildDiagnostics, prepareSite } = await import('./prepare-site.ts');
  // The write stage loads while this thread waits for the others to render.
  const [prepared] = await Promise.all([
    prepareSite(options, runner, { purpose: 'build', folders }),
    import('./write-site.ts'),
  ]);
  const { site } = prepared;
  checkOutputIsApart(out, site.project.contentFolders, 'the content folder');
  const { translationsFolder } = site.project;
  if (translationsFolder) checkOutputIsApart(out, [translationsFolder], 'the translations');

  const written = await publish(site, out, options, new Map(last?.written));
  const summary = {
    pages: site.routes.size * site.project.localeCodes.length,
    files: written.size,
    diagnostics: buildDiagnostics(prepared),
    advice: site.project.runtimes.advice,
  };
  if (cache) {
    const inputs = folders.list().map((folder) => ({ root: folder.root, inputs: folder.inputs() }));
    const settings = hasPlugins(options) ? undefined : settingsOf(options);
    cache.set(lastBuildKey(out), { settings, inputs, summary, written: [...written] } satisfies LastBuild);
  }
  return summary;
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

  const last = cache?.get<LastBuild>(lastBuildKey(out));
  const folders = new Folders();
  const hasSameSettings = last !== undefined && !hasPlugins(options) && last.settings === settingsOf(options);
  const { isUpToDate, editedText } = hasSameSettings ? compareWith(last, out, folders) : { isUpToDate: false };
  const summary =
    last && isUpToDate ? last.summary : await rebuild({ ...options, out, cache }, folders, last, editedText);
  cache?.trim();
  return { ...summary, unchanged: isUpToDate, cacheTrouble: cache?.trouble };
}
