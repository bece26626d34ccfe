import { summarise } from '../diagnostics/formats.ts';
import { build } from '../library/build.ts';
import type { BuildOptions } from '../library/types.ts';
import { plural } from '../support/text.ts';
import { printDiagnostics, say } from './output.ts';
import { showProgress } from './progress.ts';

export async function buildCommand(options: BuildOptions & { out: string }): Promise<void> {
  const { onProgress, clear } = showProgress();
  const result = await build({ ...options, onProgress }).finally(clear);
  const { pages, details, cacheTrouble } = result;
  printDiagnostics(details, process.stderr);
  if (cacheTrouble)
    say(`The cache could not be written (${cacheTrouble}). Use --cache-dir or --no-cache.`, process.stderr);
  const seconds = (performance.now() / 1000).toFixed(1);
  const done = result.unchanged
    ? `Nothing changed: ${plural(pages, 'page')} in ${options.out} are up to date`
    : `Built ${plural(pages, 'page')} into ${options.out}`;
  for (const sentence of result.advice) say(sentence);
  say(`${done}, ${plural(result.files, 'file')} in all (${seconds} s). ${summarise(details)}.`);
  if (!result.ok) {
    say('With --strict, any diagnostic fails the build.', process.stderr);
    process.exitCode = 1;
  }
}
