// Exports and imports a learner's progress and code. It is loaded only when one of those is asked for.
import { create } from './dom.ts';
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
  if (progress === 'newer') return `${file.name} comes from a newer version of this site. Nothing was changed.`;
  if (progress === 'unreadable') return `${file.name} is not exported progress. Nothing was changed.`;
  const ofProgress =
    mark(progress.done, true) ?? `Imported ${progress.done.length}, and kept what was already done here.`;
  const ofCode = 'code' in progress ? importCode(progress.code) : [];
  return [ofProgress, ...ofCode].join(' ');
}
