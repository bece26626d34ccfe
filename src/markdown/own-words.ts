// The words that Trackbook and remark put into a text. Plugins and search see them in English, and a page in its own language.
import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { type Context, raw, type RawHtml } from './context.ts';
import type { Words, WordsPart } from './document.ts';

const ADMONITIONS = ['note', 'caution', 'advanced', 'tip', 'info', 'hint', 'important', 'warning', 'danger'] as const;

/** A label is the name of a kind of admonition, and after a colon any words that the author gave it. */
export function admonitionLabel(label: string): WordsPart {
  const [, word = '', title] = /^(\w+)(?:: (.*))?$/s.exec(label) ?? [];
  const name = ADMONITIONS.find((known) => known === word.toLowerCase()) ?? 'note';
  return { kind: 'words', key: `admonition.${name}`, title };
}

export function videoLinkWords(link: Element): Words | undefined {
  if (!/^https:\/\/(vimeo\.com|youtu\.be)\//.test(String(link.properties.href))) return undefined;
  const [, host] = /^Watch the video on (Vimeo|YouTube)$/.exec(toString(link)) ?? [];
  return host ? { key: 'text.video', values: { host } } : undefined;
}

export function backReferenceWords(label: unknown): Words | undefined {
  const [, number] = /^Back to reference ([\d-]+)$/.exec(String(label)) ?? [];
  return number ? { key: 'text.backToReference', values: { number } } : undefined;
}

export function footnotesHeadingWords(heading: Element, parent: Element | undefined): Words | undefined {
  const isOfFootnotes = parent?.properties.dataFootnotes !== undefined && toString(heading) === 'Footnotes';
  return isOfFootnotes ? { key: 'text.footnotes' } : undefined;
}

export function isTaskBox({ tagName, properties }: Element): boolean {
  return tagName === 'input' && properties.type === 'checkbox' && Boolean(properties.disabled);
}

/** The box of a task list, with its name. */
export function taskBox({ properties: { checked } }: Element, context: Context): RawHtml {
  const label = context.mark({ kind: 'words', key: checked ? 'text.checked' : 'text.unchecked', inAttribute: true });
  return raw(`<input type="checkbox"${checked ? ' checked' : ''} disabled aria-label="${label.value}">`);
}
