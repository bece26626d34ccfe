import { attributes } from '../support/text.ts';

/** What makes a link of the `<link>…</link>` in a message. An empty value gives an attribute without one. */
export function linkTag(values: Record<string, string>): (html: string) => string {
  return (html) => `<a${attributes(values).replaceAll('=""', '')}>${html}</a>`;
}
