import { applyChanges } from '../authoring/changes.ts';
import { diffOf } from '../authoring/diff.ts';
import { planFormat } from '../configlet/fmt.ts';
import { plural } from '../support/text.ts';
import type { Log } from './log.ts';
import { printDiagnostics } from './output.ts';
import { Prompt } from './prompt.ts';

export interface FmtFlags {
  exercise?: string;
  update?: boolean;
  yes?: boolean;
}

async function confirm(question: string): Promise<boolean> {
  const prompt = new Prompt();
  return prompt.confirm(question).finally(() => prompt.close());
}

export async function fmtCommand(track: string, { exercise, update, yes }: FmtFlags, log: Log): Promise<void> {
  const { root, formatted, changes, losses, errors } = planFormat(track, exercise);
  for (const path of formatted) log.detail(`Already formatted: ${path}`);
  for (const change of changes) {
    log.info(`Not formatted: ${change.path}`);
    if (log.verbosity === 'detailed') log.diff(diffOf(change));
  }
  printDiagnostics([...errors, ...losses], process.stderr);

  const isWritten =
    changes.length > 0 && update && (yes || (await confirm(`Format ${plural(changes.length, 'file')}?`)));
  const total = plural(formatted.length + changes.length + errors.length, 'file');
  if (isWritten) {
    applyChanges(root, changes);
    log.info(`Formatted ${changes.length} of ${total}.`);
  } else if (changes.length > 0) {
    log.info(`${changes.length} of ${total} not formatted.${update ? '' : ' Run it with --update to write them.'}`);
  } else if (errors.length === 0) log.info(`${total}, all formatted.`);
  if (errors.length > 0) log.info(`${plural(errors.length, 'file')} could not be formatted.`);
  if (errors.length > 0 || (changes.length > 0 && !isWritten)) process.exitCode = 1;
}
