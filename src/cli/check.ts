import { JobRunner } from '../pipeline/job-runner.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { formatGithub, formatJson, summarise } from '../diagnostics/formats.ts';
import type { ProjectOptions } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { printDiagnostics, say } from './output.ts';
import { tuneForOneRun } from './tuning.ts';

interface CheckOptions extends ProjectOptions {
  format: 'text' | 'json' | 'github';
  strict?: boolean;
}

async function findProblems(options: CheckOptions): Promise<Diagnostic[]> {
  const runner = new JobRunner();
  await runner.expectWork(false);
  const [{ prepareEdition }, { lint }] = await Promise.all([
    import('../pipeline/edition.ts'),
    import('../check/lint.ts'),
  ]);
  try {
    return lint(await prepareEdition({ ...options, drafts: true }, runner, false));
  } catch (error) {
    if (error instanceof FileFailure) return [error.diagnostic];
    throw error;
  }
}

export async function checkCommand(options: CheckOptions): Promise<void> {
  tuneForOneRun();
  const diagnostics = await findProblems(options);
  if (options.format === 'json') process.stdout.write(formatJson(diagnostics));
  else {
    if (options.format === 'text') printDiagnostics(diagnostics, process.stdout);
    else process.stdout.write(formatGithub(diagnostics, realPath(process.env.GITHUB_WORKSPACE ?? '.')));
    say(`${summarise(diagnostics)}.`, options.format === 'text' ? process.stdout : process.stderr);
  }
  if (diagnostics.some(({ severity }) => severity === 'error' || options.strict)) process.exitCode = 1;
}
