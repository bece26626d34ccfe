// A site's scripts are published for each locale, each starting with the messages whose keys it spells out in full.
import { formatMessage, pluralForm, type Values } from '../messages/format.ts';
import type { MessageKey } from '../messages/keys.ts';
import type { Message } from '../messages/locale.ts';

declare const trackbookMessages: Partial<Record<MessageKey, Message>>;

/** A word of the interface, in the page's language. */
export function t(key: MessageKey, values: Values = {}): string {
  const { lang, dir } = document.documentElement;
  const text = pluralForm(trackbookMessages[key] ?? key, lang, values.count);
  // What a reader typed, such as `<=>`, must not be reordered by the sentence around it.
  return formatMessage(dir === 'rtl' ? text.replace(/\{\w+\}/g, '\u2068$&\u2069') : text, values);
}
