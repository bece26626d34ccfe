// The theme imports this, so it must not import a catalogue.
import { getOrCreate } from '../support/maps.ts';
import { escapeHtml } from '../support/text.ts';
import { keepLeftToRight } from './direction.ts';
import { formatMessage, pluralForm, type Values } from './format.ts';
import type { MessageKey } from './keys.ts';
import type { Locale } from './locale.ts';

export interface Translator {
  /** A message as plain text. */
  (key: MessageKey, values?: Values): string;
  /** A message as HTML. It is escaped, and then each `<name>…</name>` in it is replaced by what `tags` makes of it. */
  html(key: MessageKey, tags: Record<string, (html: string) => string>, values?: Values): string;
  /** Keeps English in its own order, where the sentence around it runs right to left. */
  isolate(text: string): string;
  locale: Locale;
}

function mapValues(values: Values, change: (value: string) => string): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(String(value))]));
}

function createTranslator(locale: Locale): Translator {
  const formOf = (key: MessageKey, { count }: Values): string =>
    pluralForm(locale.messages[key] ?? key, locale.code, count);
  const isolate = (text: string): string => (locale.direction === 'rtl' ? keepLeftToRight(text) : text);

  const text = (key: MessageKey, values?: Values): string =>
    values ? formatMessage(formOf(key, values), mapValues(values, isolate)) : formOf(key, {});
  const html: Translator['html'] = (key, tags, values = {}) => {
    let markup = escapeHtml(formOf(key, values));
    for (const [name, wrap] of Object.entries(tags)) {
      const tagged = new RegExp(`&lt;${name}&gt;(.*?)&lt;/${name}&gt;`, 'gs');
      markup = markup.replace(tagged, (_, inner: string) => wrap(inner));
    }
    return formatMessage(
      markup,
      mapValues(values, (value) => escapeHtml(isolate(value))),
    );
  };
  return Object.assign(text, { html, isolate, locale });
}

const translators = new WeakMap<Locale, Translator>();

/** The function that gives the words of a site's interface. By custom it is called `t`. */
export function translator({ locale }: { locale: Locale }): Translator {
  return getOrCreate(translators, locale, () => createTranslator(locale));
}
