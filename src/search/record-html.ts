import { attributes, escapeHtml } from '../support/text.ts';
import type { SearchRecord } from './records.ts';
import { END_OF_TEXT, symbolTerms, withoutSentenceMarks, wordsOf } from './terms.ts';

/** A page that teaches a thing names it in its title, its headings and its sentences. One that uses it has it in a sample. */
const WEIGHTS = { title: 10, heading: 6, description: 3, inlineCode: 2.5, prose: 1, code: 0.6 };

const block = (tag: string, weight: number, text: string, id?: string): string =>
  text && `<${tag}${attributes({ id, 'data-pagefind-weight': String(weight) })}>${escapeHtml(text)}</${tag}>`;

/** Each term a few times at most: more would add little to its rank and much to the index. */
function capped(terms: string[], most: number): string {
  const counts = new Map<string, number>();
  const kept: string[] = [];
  for (const term of terms) {
    const count = (counts.get(term) ?? 0) + 1;
    counts.set(term, count);
    if (count <= most) kept.push(term);
  }
  return kept.join(' ');
}

/** What Pagefind reads for a page: its text, and after it the terms that make symbols and inline code count. */
export function recordHtml({ title, description, kind, track, context, sections }: SearchRecord): string {
  const inSentence = (text: string): string[] => symbolTerms(withoutSentenceMarks(text));
  const { heading = [], prose = [], code = [] } = Object.groupBy(sections, (section) => section.kind);
  const inline = prose.flatMap((section) => section.code);
  const headingTerms = heading.flatMap((section) => [
    ...inSentence(section.text),
    ...section.code.flatMap(symbolTerms),
  ]);
  // Short code names a thing, where longer code only shows it in use.
  const names = inline.filter((text) => text.length <= 16);
  const nameTerms = names.flatMap((text) => [...wordsOf(text), ...symbolTerms(text)]);
  const proseTerms = [...inline.flatMap(symbolTerms), ...prose.flatMap((section) => inSentence(section.text))];
  const codeTerms = code.flatMap((section) => symbolTerms(section.text));
  const hidden = [
    block('p', WEIGHTS.title, symbolTerms(title).join(' ')),
    block('p', WEIGHTS.heading, capped(headingTerms, 4)),
    block('p', WEIGHTS.description, inSentence(description).join(' ')),
    block('p', WEIGHTS.inlineCode, capped(nameTerms, 5)),
    block('p', WEIGHTS.prose, capped(proseTerms, 2)),
    block('p', WEIGHTS.code, capped(codeTerms, 2)),
  ];
  const head = [
    ...Object.entries({ kind, track }).map(
      ([name, content]) => content && `<meta${attributes({ 'data-pagefind-filter': `${name}[content]`, content })}>`,
    ),
    ...Object.entries({ title, context }).map(
      ([name, content]) => `<meta${attributes({ 'data-pagefind-meta': `${name}[content]`, content })}>`,
    ),
  ];
  const body = [
    block('h1', WEIGHTS.title, title),
    block('p', WEIGHTS.description, description, 'text'),
    ...sections.map((section) => block(section.link ? 'h2' : 'p', WEIGHTS[section.kind], section.text, section.link)),
    block('p', WEIGHTS.prose, END_OF_TEXT),
    ...hidden,
  ];
  return `<html lang="en"><head>${head.join('')}</head><body>${body.join('')}</body></html>`;
}
