// Exports and imports a learner's progress and code. It is loaded only when one of those is asked for.
import { create } from './dom.ts';
import { t } from './messages.ts';
import { exportCode, importCode } from './practice/code-transfer.ts';
import { parseProgress, type Progress } from './progress/format.ts';
import { type markDone, unreadableTexts } from './progress/store.ts';

export function exportProgress(progress: Progress): void {
  const { code, unreadable: unreadableCode } = exportCode();
  const unreadable = [...unreadableTexts(), ...unreadableCode];
  const whole = {
    ...progress,
    ...(Object.keys(code).length > 0 && { code }),
    ...(unreadable.length > 0 && { unreadable }),
  };
  create('a', {
    href: URL.createObjectURL(new Blob([JSON.stringify(whole, null, 2)], { type: 'application/json' })),
    download: 'trackbook-progress.json',
  }).click();
}

/** Resolves to what the learner should be told. `mark` is the page's own, which knows what could not be stored. */
export async function importProgress(file: File, mark: typeof markDone): Promise<string> {
  const progress = parseProgress(await file.text().catch(() => ''));
  if (progress === 'newer') return t('transfer.newer', { file: file.name });
  if (progress === 'unreadable') return t('transfer.unreadable', { file: file.name });
  const ofProgress = mark(progress.done, true) ?? t('transfer.progressImported', { number: progress.done.length });
  const ofCode = 'code' in progress ? importCode(progress.code) : [];
  return [ofProgress, ...ofCode].join(' ');
}
