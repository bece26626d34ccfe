import { appendFileSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatGithub, formatJson, summarise, workspacePath } from '../diagnostics/formats.ts';
import { formatJobSummary } from '../diagnostics/job-summary.ts';
import { check, lint } from '../library/check.ts';
import type { CheckOptions } from '../library/types.ts';
import { errorMessage, Failure } from '../support/failure.ts';
import { displayPath, realPath } from '../support/paths.ts';
import type { Log } from './log.ts';
import { printDiagnostics } from './output.ts';

export interface CheckFlags extends CheckOptions {
  format: 'text' | 'json' | 'github';
}

function reportToGithub(diagnostics: Diagnostic[]): void {
  const workspace = realPath(process.env.GITHUB_WORKSPACE ?? '.');
  process.stdout.write(formatGithub(diagnostics, workspace));
  const file = process.env.GITHUB_STEP_SUMMARY;
  const summary = formatJobSummary(diagnostics, (diagnostic) => workspacePath(diagnostic, workspace));
  if (!file || !summary) return;
  try {
    appendFileSync(file, summary);
  } catch (error) {
    const hint = 'Check that GITHUB_STEP_SUMMARY names a file that you may write.';
    throw new Failure(`The job summary could not be written: ${errorMessage(error)}`, hint);
  }
}

export async function checkCommand(name: 'check' | 'lint', flags: CheckFlags, log: Log): Promise<void> {
  const { format, strict, since } = flags;
  const { ok, details: diagnostics, repairs } = await (name === 'lint' ? lint : check)(flags);
  const failures = diagnostics.filter(({ severity }) => severity === 'error' || strict);
  const notes = format === 'text' ? process.stdout : process.stderr;
  for (const { root, file, rule } of repairs) log.info(`Fixed ${rule} in ${displayPath(path.join(root, file))}`, notes);

  if (format === 'json') process.stdout.write(formatJson(diagnostics));
  else {
    if (format === 'github') reportToGithub(diagnostics);
    else printDiagnostics(log.verbosity === 'quiet' ? failures : diagnostics, process.stdout);
    log.info(`${summarise(diagnostics)}${since === undefined ? '' : ` since ${since}`}.`, notes);
  }
  if (!ok) process.exitCode = 1;
}
