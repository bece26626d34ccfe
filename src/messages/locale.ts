/** A name in braces stands for a value. A message that depends on `{count}` has a text for each plural form. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** A language, and the words of the interface in it. */
export interface Locale {
  /** As in `lang="pt-BR"`. */
  code: string;
  direction: 'ltr' | 'rtl';
  /** By the keys of catalogues/en.json. */
  messages: Record<string, Message>;
}
