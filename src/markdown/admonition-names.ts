import { nearest } from '../support/nearest.ts';
import { titleFromSlug } from '../support/text.ts';
import type { AdmonitionKind } from './context.ts';

const KINDS = new Map<string, AdmonitionKind>([
  ['note', 'note'],
  ['caution', 'caution'],
  ['advanced', 'advanced'],
  ['tip', 'note'],
  ['info', 'note'],
  ['hint', 'note'],
  ['important', 'caution'],
  ['warning', 'caution'],
  ['danger', 'caution'],
]);

export interface AdmonitionName {
  admonition: AdmonitionKind;
  /** The author's own word where it is one, so that "warning" is not shown as "caution". */
  label: string;
}

const NOTE: AdmonitionName = { admonition: 'note', label: 'Note' };

export function admonitionNamed(word: string): AdmonitionName | undefined {
  const admonition = KINDS.get(word.toLowerCase());
  return admonition && { admonition, label: titleFromSlug(word.toLowerCase()) };
}

/** The admonition that a fence's info string asks for, however it is misspelt, and any words after its name. */
export function admonitionOfFence(info: string): (AdmonitionName & { rest: string }) | undefined {
  const [, first = '', second = '', rest = ''] = /^\W*([a-z]+)[\s/\\:_.-]*([a-z]*)\W*(.*)$/i.exec(info) ?? [];
  if (nearest(first, ['exercism'], 2)) {
    const word = nearest(second, KINDS.keys());
    const named = word === undefined ? undefined : admonitionNamed(word);
    return named ? { ...named, rest } : { ...NOTE, rest: `${second} ${rest}`.trim() };
  }
  const bare = second ? undefined : admonitionNamed(first.replace(/^exercism/i, ''));
  return bare && { ...bare, rest };
}
