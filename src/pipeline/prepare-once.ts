import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { ProjectOptions } from '../project/options.ts';
import type { Site } from '../site/model.ts';
import { type CacheOptions, openCache } from './build.ts';
import { JobRunner, type RunnerOptions } from './job-runner.ts';
import { buildDiagnostics, prepareSite } from './prepare-site.ts';

export type PrepareOptions = ProjectOptions & CacheOptions & Omit<RunnerOptions, 'cache'>;

/** The site as a build sees it, with what a build reports, for a caller that writes the pages itself or not at all. */
export async function prepareOnce(options: PrepareOptions): Promise<{ site: Site; diagnostics: Diagnostic[] }> {
  const cache = openCache(options);
  const prepared = await prepareSite(options, new JobRunner({ ...options, cache }), { purpose: 'build' });
  cache?.trim();
  return { site: prepared.site, diagnostics: buildDiagnostics(prepared) };
}
