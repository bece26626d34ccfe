// This file runs in the browser too.
import type { Message } from './locale.ts';

export type Values = Record<string, string | number>;

/** Fills in the names in braces. */
export function formatMessage(message: string, values: Values): string {
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

const pluralRules: Record<string, Intl.PluralRules> = {};

/** The text of a message that suits `count`. */
export function pluralForm(message: Message, locale: string, count: unknown): string {
  if (typeof message === 'string') return message;
  pluralRules[locale] ??= new Intl.PluralRules(locale);
  return message[pluralRules[locale].select(Number(count))] ?? message.other;
}
