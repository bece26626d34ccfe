import { build, type BuildOptions } from '../pipeline/build.ts';
import { summarise } from '../diagnostics/formats.ts';
import { plural } from '../support/text.ts';
import { printDiagnostics, say } from './output.ts';
import { showProgress } from './progress.ts';

export async function buildCommand(options: BuildOptions & { strict?: boolean }): Promise<void> {
  const { onProgress, clear } = showProgress();
  const { pages, diagnostics, advice, unchanged, cacheTrouble } = await build({ ...options, onProgress }).finally(
    clear,
  );
  printDiagnostics(diagnostics, process.stderr);
  if (cacheTrouble)
    say(`The cache could not be written (${cacheTrouble}). Use --cache-dir or --no-cache.`, process.stderr);
  const seconds = (performance.now() / 1000).toFixed(1);
  const done = unchanged
    ? `Nothing changed: ${plural(pages, 'page')} in ${options.out} are up to date`
    : `Built ${plural(pages, 'page')} into ${options.out}`;
  say(`${done} (${seconds} s). ${summarise(diagnostics)}.`);
  for (const sentence of advice) say(sentence);
  if (options.strict && diagnostics.length > 0) {
    say('With --strict, any diagnostic fails the build.', process.stderr);
    process.exitCode = 1;
  }
}
