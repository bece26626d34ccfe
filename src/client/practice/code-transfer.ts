// The part of an export of progress that holds saved code.
import { t } from '../messages.ts';
import { CODE_KEY_PREFIX } from '../storage-keys.ts';
import { isRecord, mergeSavedCode, parseSavedCode, readSavedCode, sameFiles, setAside } from './saved-code.ts';

const OUTCOMES = {
  imported: 'transfer.codeImported',
  merged: 'transfer.codeMerged',
  refused: 'transfer.codeRefused',
  notStored: 'transfer.codeNotStored',
} as const;

type Outcome = keyof typeof OUTCOMES;

function storedCode(): [exercise: string, text: string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(CODE_KEY_PREFIX));
    return keys.sort().map((key) => [key.slice(CODE_KEY_PREFIX.length), localStorage.getItem(key) ?? '']);
  } catch {
    return [];
  }
}

/** A record of a later version is exported as it stands. */
export function exportCode(): { code: Record<string, unknown>; unreadable: string[] } {
  const code: Record<string, unknown> = {};
  const unreadable: string[] = [];
  for (const [exercise, text] of storedCode()) {
    if (parseSavedCode(text) === 'unreadable') unreadable.push(text);
    else code[exercise] = JSON.parse(text);
  }
  return { code, unreadable };
}

function importOne(key: string, data: unknown): Outcome {
  const imported = readSavedCode(data);
  if (typeof imported === 'string') return 'refused';
  try {
    const text = localStorage.getItem(key);
    const own = text === null ? undefined : parseSavedCode(text);
    if (own === 'newer') return 'refused';
    if (text !== null && own === 'unreadable') setAside(text);
    const hasOwn = typeof own === 'object';
    localStorage.setItem(key, JSON.stringify(hasOwn ? mergeSavedCode(own, imported) : imported));
    return hasOwn && !sameFiles(own.files, imported.files) ? 'merged' : 'imported';
  } catch {
    return 'notStored';
  }
}

/** Never discards code that is here. Returns what the learner should be told. */
export function importCode(code: unknown): string[] {
  const outcomes: Outcome[] = isRecord(code)
    ? Object.entries(code).map(([exercise, data]) => importOne(CODE_KEY_PREFIX + exercise, data))
    : ['refused'];
  return Array.from(new Set(outcomes), (outcome) => {
    const count = outcomes.filter((each) => each === outcome).length;
    return t(OUTCOMES[outcome], { number: count });
  });
}
