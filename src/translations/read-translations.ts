import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { isLocaleCode, LOCALE_CODES, type LocaleCode } from '../messages/locales.ts';
import { getOrCreate } from '../support/maps.ts';
import { displayPath } from '../support/paths.ts';
import type { Folder } from '../track/folder.ts';
import type { Track } from '../track/model.ts';
import { blobIdsOf, chooseLocales, localesIn, metadataPath } from './layout.ts';
import { type Coverage, type Shelf, TrackDictionary } from './track-dictionary.ts';
import { translateTrack } from './translate-track.ts';

/** Some tracks in one locale. */
export interface Translation {
  code: LocaleCode;
  tracks: Track[];
  /** Of each track, in the same order. */
  coverage: Coverage[];
  /** The names and blurbs that have no translation. */
  inEnglish: string[];
}

export interface TranslationRequest {
  /** The folder of translations. */
  root: string;
  /** The default is every locale that has something for these tracks. */
  locales?: readonly string[];
  drafts: boolean;
}

function translate(tracks: Track[], code: LocaleCode, shelf: Shelf, drafts: boolean): Translation {
  const translation: Translation = { code, tracks: [], coverage: [], inEnglish: [] };
  for (const track of tracks) {
    const dictionary = new TrackDictionary(shelf, code, track);
    translation.tracks.push(translateTrack(track, dictionary, drafts));
    translation.coverage.push(dictionary.coverage);
    translation.inEnglish.push(...dictionary.inEnglish);
  }
  return translation;
}

function isEmpty({ coverage }: Translation): boolean {
  return coverage.every(({ texts, names }) => texts.translated + names.translated === 0);
}

function reportUnknownLocales(tracks: Track[], names: string[], { folder, report }: Shelf): void {
  for (const name of names) {
    const track = tracks.find(({ slug }) => folder.find(metadataPath(name, slug)).kind === 'file');
    if (!track) continue;
    const file = { track: track.slug, root: folder.root, path: metadataPath(name, track.slug), text: '' };
    const message = `Trackbook has no interface in "${name}", so that locale is not built.`;
    report('unused-translation', { file, offset: 0 }, message, 'Name the locales to build, with --locales.');
  }
}

/** Throws a `Failure` when the folder has another layout, or lacks a locale that was asked for. */
export function readTranslations(
  tracks: Track[],
  { root, locales, drafts }: TranslationRequest,
  open: (root: string) => Folder,
  report: Report,
): Translation[] {
  const folder = open(root);
  const found = localesIn(folder);
  const ids = new Map<string, string[]>();
  const idsOf = (file: TextFile): string[] => {
    const bytes = open(file.root).read(file.path);
    return typeof bytes === 'string' ? [] : blobIdsOf(bytes);
  };
  const shelf: Shelf = {
    folder,
    report,
    blobIdsOf: (file) => getOrCreate(ids, `${file.root}/${file.path}`, () => idsOf(file)),
  };
  if (locales) return chooseLocales(locales, found, folder).map((code) => translate(tracks, code, shelf, drafts));

  const unknown = found.filter((name) => !isLocaleCode(name));
  reportUnknownLocales(tracks, unknown, shelf);
  const translations = LOCALE_CODES.filter((code) => code !== 'en' && found.includes(code))
    .map((code) => translate(tracks, code, shelf, drafts))
    .filter((translation) => !isEmpty(translation));
  for (const { slug, config } of translations.length === 0 ? tracks : []) {
    const message = `${displayPath(root)} has no translation of the ${slug} track, so the site is in English only.`;
    const hint = 'Update that checkout. A translation is found only while its English file is unchanged.';
    report('unused-translation', { file: config.file, keys: ['slug'] }, message, hint);
  }
  return translations;
}
