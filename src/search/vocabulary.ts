import { compareText } from '../support/text.ts';
import type { SearchRecord } from './format.ts';

/** The words of all titles and headings, commonest first. */
export function vocabularyOf(records: SearchRecord[]): string[] {
  const counts = new Map<string, number>();
  const count = (text: string, weight: number): void => {
    for (const word of text.toLowerCase().match(/\p{L}{3,30}/gu) ?? [])
      counts.set(word, (counts.get(word) ?? 0) + weight);
  };
  for (const { title, kind, sections } of records) {
    count(title, kind === 'concept' ? 50 : 5);
    for (const section of sections) if (section.kind === 'heading') count(section.text, 1);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || compareText(a, b)).map(([word]) => word);
}
