import { t } from '../messages.ts';
import { PROGRESS_KEY } from '../storage-keys.ts';
import { parseProgress, type Progress } from './format.ts';

const CHANGED = 'trackbook:progress';
const SET_ASIDE = `${PROGRESS_KEY}:unreadable:`;

/** Changes that could not be stored. They last as long as the page, and go along with the next that can. */
const unsaved = new Map<string, boolean>();

function storedText(): string | null {
  try {
    return localStorage.getItem(PROGRESS_KEY);
  } catch {
    return null;
  }
}

/** Read afresh each time, since another tab may have written. */
export function readProgress(): Progress {
  const stored = parseProgress(storedText() ?? '');
  const progress: Progress = typeof stored === 'string' ? { version: 1, done: [] } : stored;
  const done = new Set(progress.done);
  for (const [key, isDone] of unsaved) {
    if (isDone) done.add(key);
    else done.delete(key);
  }
  return { ...progress, done: [...done].sort() };
}

function save(): string | undefined {
  const text = storedText();
  const stored = text === null ? undefined : parseProgress(text);
  if (stored === 'newer') return t('progress.savedByNewer');
  try {
    if (text !== null && stored === 'unreadable') localStorage.setItem(SET_ASIDE + Date.now(), text);
    localStorage.setItem(PROGRESS_KEY, JSON.stringify(readProgress()));
    unsaved.clear();
    return stored === 'unreadable' ? t('progress.setAside') : undefined;
  } catch {
    return t('progress.notSaved');
  }
}

/** Returns what the learner should be told, if anything. */
export function markDone(keys: string[], isDone: boolean): string | undefined {
  for (const key of keys) unsaved.set(key, isDone);
  const trouble = save();
  dispatchEvent(new Event(CHANGED));
  return trouble;
}

/** Whatever is stored that this version cannot read, as it stands. */
export function unreadableTexts(): string[] {
  try {
    const keys = Object.keys(localStorage)
      .filter((key) => key.startsWith(SET_ASIDE))
      .sort();
    const text = storedText();
    return [
      ...keys.flatMap((key) => localStorage.getItem(key) ?? []),
      ...(text !== null && typeof parseProgress(text) === 'string' ? [text] : []),
    ];
  } catch {
    return [];
  }
}

/** Calls `show` now, and whenever this tab or another changes the progress. */
export function followProgress(show: (done: Set<string>) => void, signal?: AbortSignal): () => void {
  const update = (): void => show(new Set(readProgress().done));
  for (const name of [CHANGED, 'storage', 'pageshow']) addEventListener(name, update, { signal });
  update();
  return update;
}
