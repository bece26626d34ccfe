/** The languages that the interface has a catalogue for, each under its own name for itself. */
export const LOCALE_NAMES = {
  en: 'English',
  ar: 'العربية',
  bn: 'বাংলা',
  de: 'Deutsch',
  el: 'Ελληνικά',
  'es-419': 'Español (Latinoamérica)',
  'es-ES': 'Español (España)',
  fa: 'فارسی',
  fr: 'Français',
  hi: 'हिन्दी',
  hu: 'Magyar',
  it: 'Italiano',
  ja: '日本語',
  ko: '한국어',
  'pt-BR': 'Português (Brasil)',
  'pt-PT': 'Português (Portugal)',
  uk: 'Українська',
  'zh-CN': '简体中文',
  'zh-TW': '繁體中文',
};

export type LocaleCode = keyof typeof LOCALE_NAMES;

export const LOCALE_CODES = Object.keys(LOCALE_NAMES) as LocaleCode[];

export function isLocaleCode(name: string): name is LocaleCode {
  return Object.hasOwn(LOCALE_NAMES, name);
}

export function directionOf(code: LocaleCode): 'ltr' | 'rtl' {
  return code === 'ar' || code === 'fa' ? 'rtl' : 'ltr';
}
