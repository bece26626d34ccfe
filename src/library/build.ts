import { buildSite } from '../pipeline/build.ts';
import { LOAD_OPTIONS, usesCache } from './load-options.ts';
import { checkOptions, FLAG, type OptionTypes, PATH } from './options.ts';
import type { BuildOptions, BuildResult } from './types.ts';
import { verdictOf } from './verdict.ts';

const OPTIONS: OptionTypes<BuildOptions> = { ...LOAD_OPTIONS, out: PATH, strict: FLAG };

/**
 * Writes one static site for all the tracks, as `trackbook build` does.
 * Rejects when no trustworthy site can be made, and then leaves the previous one as it was.
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  checkOptions('build', options, OPTIONS);
  const { out = 'dist', strict = false } = options;
  const { diagnostics, ...summary } = await buildSite({ ...options, out, cache: usesCache(options) });
  return { ...summary, ...verdictOf(diagnostics, () => strict) };
}
