import type { Kind } from '../../search/kinds.ts';
import { END_OF_TEXT } from '../../search/terms.ts';
import type { Fragment } from './pagefind.ts';
import { plain, type Query, stemOf } from './query.ts';

export interface Hit {
  url: string;
  title: string;
  kind: Kind;
  context: string;
  /** The heading above the excerpt, and the address that leads to it. */
  section?: { title: string; url: string };
  /** Every second piece is a match. */
  excerpt: string[];
  /** How much of the title the query is, from 0 to 1. */
  titleShare: number;
}

/** An excerpt's characters before its first match, and in all. */
const BEFORE = 50;
const LENGTH = 170;
const MOST_MATCHES = 200;
const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

function patternOf({ words, symbols }: Query): RegExp {
  // A symbol within a longer one is another symbol: `<<` is not in `<<<`.
  const other = String.raw`[^\s\p{L}\p{N}_()[\]{}"'\x60,;]`;
  const exact = symbols.map((symbol) => `(?<!${other})${escape(symbol)}(?!${other})`);
  const free = words.filter((word) => !symbols.some((symbol) => symbol.includes(word)));
  // Too many words start with any two letters for that to be a match.
  const ending = (word: string): string => (word.length > 2 ? String.raw`[\p{L}\p{N}]*` : String.raw`(?![\p{L}\p{N}])`);
  const starts = free.map((word) => String.raw`(?<![\p{L}\p{N}])${escape(stemOf(word))}${ending(word)}`);
  return new RegExp(`(${[...exact, ...starts].join('|')})`, 'giu');
}

/** Where the most different matches stand close together, the earlier the better. */
function bestPlace(text: string, pattern: RegExp): number | undefined {
  const matches = [...text.matchAll(pattern)].slice(0, MOST_MATCHES);
  const variety = matches.map(
    ({ index }) =>
      new Set(
        matches
          .filter((other) => other.index >= index && other.index < index + LENGTH - BEFORE)
          .map(([found]) => stemOf(found)),
      ).size,
  );
  return matches[variety.indexOf(Math.max(...variety))]?.index;
}

/** Undefined when the page does not hold the query: Pagefind falls back on shorter words than were asked for. */
export function hitOf(fragment: Fragment, query: Query): Hit | undefined {
  const { raw_url: url, content, meta, filters, anchors } = fragment;
  const searched = plain(`${meta.context} ${content}`);
  const joined = searched.replace(/[_.-]/g, '');
  const isOnPage = (term: string): boolean =>
    searched.includes(plain(stemOf(term))) || joined.includes(plain(term).replaceAll('_', ''));
  if (!query.terms.every(isOnPage)) return undefined;

  const titleWords = meta.title.split(/\s+/).length;
  const text = content.slice(0, content.lastIndexOf(END_OF_TEXT)).split(' ').slice(titleWords).join(' ');
  const pattern = patternOf(query);
  const anywhere = new RegExp(`(${[...query.symbols, ...query.words].map(escape).join('|')})`, 'giu');
  const shown = text.search(pattern) < 0 ? anywhere : pattern;
  const place = bestPlace(text, shown) ?? 0;
  const wordIndex = titleWords + text.slice(0, place).split(' ').length - 1;
  const anchor = anchors.findLast(({ location, id }) => location <= wordIndex && /[#/]/.test(id));
  const from = place > BEFORE ? text.indexOf(' ', place - BEFORE) + 1 || place : 0;
  const start = Math.min(from, place);
  const end = text.indexOf(' ', start + LENGTH);
  const excerpt =
    (start > 0 ? '… ' : '') +
    (end < 0 ? text.slice(start) : `${text.slice(start, Math.min(end, start + 2 * LENGTH))} …`);

  return {
    url,
    title: meta.title,
    kind: filters.kind[0],
    context: meta.context ?? '',
    section: anchor?.text ? { title: anchor.text, url: url + anchor.id } : undefined,
    excerpt: excerpt.split(shown),
    titleShare: (meta.title.match(pattern)?.join(' ').length ?? 0) / meta.title.length,
  };
}
