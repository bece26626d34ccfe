import { formatGithub, formatJson, summarise } from '../diagnostics/formats.ts';
import { check } from '../pipeline/check.ts';
import type { ProjectOptions } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { printDiagnostics, say } from './output.ts';

interface CheckOptions extends ProjectOptions {
  format: 'text' | 'json' | 'github';
  strict?: boolean;
}

export async function checkCommand(options: CheckOptions): Promise<void> {
  const { diagnostics } = await check(options);
  if (options.format === 'json') process.stdout.write(formatJson(diagnostics));
  else {
    if (options.format === 'text') printDiagnostics(diagnostics, process.stdout);
    else process.stdout.write(formatGithub(diagnostics, realPath(process.env.GITHUB_WORKSPACE ?? '.')));
    say(`${summarise(diagnostics)}.`, options.format === 'text' ? process.stdout : process.stderr);
  }
  if (diagnostics.some(({ severity }) => severity === 'error' || options.strict)) process.exitCode = 1;
}
