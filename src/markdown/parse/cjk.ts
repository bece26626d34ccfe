// CommonMark finds the ends of emphasis and of bare addresses by spaces, which Chinese and Japanese do not have.
import type { Link, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { endOf, startOf } from '../context.ts';
import { replaceNodes } from '../nodes.ts';
import { ADDRESS_END, FILLER, type Insertion } from './insertions.ts';

const CJK =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3001-\u303f\u30fb\u30fc\uff01-\uffee]/u;
const PUNCTUATION = /[\p{P}\p{S}]/u;
/** A run of marks with the characters on both sides. Underscores never work within a word, in any script. */
const MARKS = /(?<=([^\s*~\\]))(?:\*+|~~)(?=([^\s*~]))/gu;
/** The punctuation of sentences, less the marks that also stand within names, such as the middle dot. */
const SENTENCE_MARKS = /[、。〈-】〔-〛！（），．：；？［］｛｝｡-､]/g;

/**
 * In `**強調。**の` the closing marks stand between punctuation and a letter, where CommonMark lets them only open.
 * With a filler beside the punctuation they stand between two letters, where they can do both.
 */
export function freeEmphasis(text: string): Insertion[] {
  if (!CJK.test(text)) return [];
  const insertions: Insertion[] = [];
  for (const { 0: marks, 1: before = '', 2: after = '', index } of text.matchAll(MARKS)) {
    if (!CJK.test(before + after) || PUNCTUATION.test(before) === PUNCTUATION.test(after)) continue;
    insertions.push({ offset: PUNCTUATION.test(before) ? index : index + marks.length, text: FILLER });
  }
  return insertions;
}

const isBare = (link: Link, text: string): boolean => !link.position || !/[[<]/.test(text[startOf(link)] ?? '');

/** Ends each bare address before the punctuation that it took in. */
export function endBareAddresses(tree: Root, text: string): Insertion[] {
  if (text.search(SENTENCE_MARKS) < 0) return [];
  const insertions: Insertion[] = [];
  visit(tree, 'link', (link) => {
    if (!isBare(link, text)) return;
    const source = text.slice(startOf(link), endOf(link));
    for (const { index } of source.matchAll(SENTENCE_MARKS)) {
      insertions.push({ offset: startOf(link) + index, text: ADDRESS_END });
    }
  });
  return insertions;
}

/** The parsers find some addresses in a second pass over the text, where nothing but a space ends one. */
export function trimBareAddresses(tree: Root, text: string): void {
  if (text.search(SENTENCE_MARKS) < 0) return;
  replaceNodes(tree, 'link', (link) => {
    const [shown] = link.children;
    if (!isBare(link, text) || shown?.type !== 'text') return undefined;
    const end = shown.value.search(SENTENCE_MARKS);
    if (end < 0) return undefined;
    const rest = shown.value.slice(end);
    shown.value = shown.value.slice(0, end);
    return [
      { ...link, url: link.url.slice(0, -rest.length) },
      { type: 'text', value: rest },
    ];
  });
}
