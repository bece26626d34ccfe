/** The attributes of an element whose text a translated site shows in English. Any other element needs none. */
export function inEnglish(lang: 'en' | undefined): { lang?: 'en'; dir?: 'ltr' } {
  return lang ? { lang, dir: 'ltr' } : {};
}
