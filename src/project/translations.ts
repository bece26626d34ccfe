import path from 'node:path';
import { Failure } from '../support/failure.ts';
import { realPath } from '../support/paths.ts';
import { Reader } from '../track/reader.ts';
import type { TranslationRequest } from '../translations/read-translations.ts';
import type { Config } from './config-schema.ts';
import { loadConfig } from './config.ts';
import type { Folders } from './folders.ts';
import { CONFIG_FILE, configCandidate, type ProjectOptions } from './options.ts';

/** Which translations the options and the configuration ask for, if any. An empty list of locales asks for none. */
export function translationRequest(options: ProjectOptions, config: Config): TranslationRequest | undefined {
  const { translations, locales = config.locales, drafts = false } = options;
  if (locales?.length === 0) return undefined;
  if (translations !== undefined) return { root: realPath(translations), locales, drafts };
  if (config.translations !== undefined) {
    const configFolder = realPath(path.dirname(configCandidate(options) ?? '.'));
    return { root: realPath(path.resolve(configFolder, config.translations)), locales, drafts };
  }
  if (!locales || locales.every((locale) => locale === 'en')) return undefined;
  throw new Failure(
    `The locales ${locales.join(', ')} were asked for, but no folder of translations was named.`,
    `Name one with --translations, or with "translations" in ${CONFIG_FILE}.`,
  );
}

/** The same, for a command that reads no whole project. */
export function findTranslationRequest(options: ProjectOptions, folders: Folders): TranslationRequest | undefined {
  const file = configCandidate(options);
  if (file === undefined) return translationRequest(options, {});
  const reader = new Reader(folders.open(realPath(path.dirname(file))), '', () => undefined);
  return translationRequest(options, loadConfig(reader, path.basename(file)).config);
}
