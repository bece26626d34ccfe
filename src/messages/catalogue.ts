import { readFileSync } from 'node:fs';
import { getOrCreate } from '../support/maps.ts';
import type { MessageGroup, MessageKey } from './keys.ts';
import type { Locale, Message } from './locale.ts';
import { directionOf, type LocaleCode } from './locales.ts';

const catalogues = new Map<LocaleCode, Record<string, Message>>();

/** A catalogue is read when it is first needed, so a site in one language reads one. */
export function catalogueOf(code: LocaleCode): Record<string, Message> {
  return getOrCreate(catalogues, code, () => {
    const text = readFileSync(new URL(`./catalogues/${code}.json`, import.meta.url), 'utf8');
    return JSON.parse(text) as Record<string, Message>;
  });
}

export function loadLocale(code: LocaleCode, replacements: Record<string, Message> = {}): Locale {
  return { code, direction: directionOf(code), messages: { ...catalogueOf(code), ...replacements } };
}

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(catalogueOf('en'), key);
}

/** The same locale with only some of its messages. */
export function narrowLocale(locale: Locale, isWanted: (key: string) => boolean): Locale {
  return { ...locale, messages: Object.fromEntries(Object.entries(locale.messages).filter(([key]) => isWanted(key))) };
}

export function messageGroup<Group extends string>({ messages }: Locale, group: Group): MessageGroup<Group> {
  const entries = Object.entries(messages).filter(([key]) => key.startsWith(`${group}.`));
  return Object.fromEntries(entries.map(([key, text]) => [key.slice(group.length + 1), text])) as MessageGroup<Group>;
}

/** The `{values}` and the `<tags>` of a message, over all its forms. */
export function placeholdersOf(message: Message): string[] {
  const text = typeof message === 'string' ? message : Object.values(message).join(' ');
  return [...new Set(text.match(/\{\w+\}|<\/?\w+>/g))].sort();
}
