import * as pipeline from '../pipeline/check.ts';
import { checkOptions, FLAG, oneOf, type OptionTypes, SITE_OPTIONS, TEXT } from './options.ts';
import type { CheckOptions, CheckResult } from './types.ts';
import { verdictOf } from './verdict.ts';

const OPTIONS: OptionTypes<CheckOptions> = {
  ...SITE_OPTIONS,
  strict: FLAG,
  fix: FLAG,
  since: TEXT,
  format: oneOf('text', 'json', 'github'),
};

async function run(command: 'check' | 'lint', options: CheckOptions): Promise<CheckResult> {
  checkOptions(command, options, OPTIONS);
  const { strict = false } = options;
  const { diagnostics, repairs } = await pipeline[command](options);
  return { ...verdictOf(diagnostics, ({ severity }) => severity === 'error' || strict), repairs };
}

/** Finds the problems of the tracks, as `trackbook check` does. Rejects when a folder is not a track. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return run('check', options);
}

/** As `check`, with configlet's verdict, as `trackbook lint` gives it. */
export function lint(options: CheckOptions = {}): Promise<CheckResult> {
  return run('lint', options);
}
