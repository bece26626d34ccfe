// Checks the entries of the catalogues that trackbook.json replaces.
import type { Place, Report } from '../diagnostics/diagnostic.ts';
import { catalogueOf, placeholdersOf } from '../messages/catalogue.ts';
import type { Message } from '../messages/locale.ts';
import { isLocaleCode, LOCALE_CODES } from '../messages/locales.ts';
import { didYouMean } from '../support/nearest.ts';
import type { DataFile } from '../track/json.ts';
import type { Config } from './config-schema.ts';

function checkMessage(key: string, message: Message, place: Place, report: Report): void {
  const catalogue = catalogueOf('en');
  const english = Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
  if (english === undefined) {
    const hint = didYouMean(
      key,
      Object.keys(catalogue),
      'Use a key of lib/messages/catalogues/en.json in the package.',
    );
    report('invalid-value', place, `"${key}" is not a message.`, hint);
    return;
  }
  if (typeof english === 'string' && typeof message !== 'string') {
    report('invalid-value', place, `"${key}" has no plural forms.`, 'Make it one text in quotes.');
  }
  const known = placeholdersOf(english);
  const unknown = placeholdersOf(message).find((name) => name.startsWith('{') && !known.includes(name));
  if (unknown) {
    const hint = known.length > 0 ? `It can use ${known.join(' ')}.` : 'Remove it.';
    report('invalid-value', place, `"${key}" has no value for ${unknown}.`, hint);
  }
}

export function checkReplacedMessages({ messages = {} }: Config, data: DataFile, report: Report): void {
  for (const [code, replacements] of Object.entries(messages)) {
    if (!isLocaleCode(code)) {
      const hint = didYouMean(code, LOCALE_CODES, `Use one of: ${LOCALE_CODES.join(', ')}.`);
      report('invalid-value', data.placeOf(['messages', code]), `"${code}" is not a locale.`, hint);
    }
    for (const [key, message] of Object.entries(replacements))
      checkMessage(key, message, data.placeOf(['messages', code, key]), report);
  }
}
