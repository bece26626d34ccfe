import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { directionOf, type LocaleCode } from '../messages/locales.ts';
import type { Folder } from '../track/folder.ts';
import type { Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { LEADING_TITLE, type Source } from '../track/source.ts';
import { contentPath, metadataPath } from './layout.ts';
import { parseNames, plainText } from './names.ts';
import type { Dictionary } from './translate-track.ts';

export interface Share {
  translated: number;
  total: number;
}

/** How much of what Exercism translates a locale has. Names include blurbs. */
export interface Coverage {
  texts: Share;
  names: Share;
}

/** What a dictionary is read with, in every locale alike. */
export interface Shelf {
  folder: Folder;
  report: Report;
  blobIdsOf(english: TextFile): string[];
}

/** One locale's translations of one track. It counts what it is asked for. */
export class TrackDictionary implements Dictionary {
  readonly coverage: Coverage = { texts: { translated: 0, total: 0 }, names: { translated: 0, total: 0 } };
  /** The names and blurbs that it had no translation of. */
  readonly inEnglish: string[] = [];
  readonly #shelf: Shelf;
  readonly #locale: LocaleCode;
  readonly #names: Map<string, string>;

  constructor(shelf: Shelf, locale: LocaleCode, track: Track) {
    this.#shelf = shelf;
    this.#locale = locale;
    this.#names = parseNames(this.#read(metadataPath(locale, track.slug), track.config.file), shelf.report);
  }

  text(english: Source): Source {
    this.coverage.texts.total++;
    // An expanded template is no file, so it has no translation.
    const file = english.text === english.file.text ? this.#translationOf(english.file) : undefined;
    if (!file) return english;
    this.coverage.texts.translated++;
    return { file: english.file, text: file.text, spans: [{ start: 0, file, offset: 0 }], original: english };
  }

  name(key: string, english: string): string {
    if (!english) return english;
    this.coverage.names.total++;
    const name = plainText(this.#names.get(key) ?? '', directionOf(this.#locale));
    if (name) this.coverage.names.translated++;
    else this.inEnglish.push(english);
    return name || english;
  }

  #translationOf(english: TextFile): TextFile | undefined {
    const { folder, report } = this.#shelf;
    const paths = this.#shelf.blobIdsOf(english).map((id) => contentPath(this.#locale, id));
    const path = paths.find((each) => folder.find(each).kind !== 'missing');
    const file = path === undefined ? undefined : this.#read(path, english);
    if (!file || file.text.replace(LEADING_TITLE, '').trim()) return file;
    const message = 'This translation is empty, so the English is shown.';
    report('unused-translation', { file, offset: 0 }, message, 'Write it, or remove the file.');
    return undefined;
  }

  #read(path: string, translates: TextFile): TextFile | undefined {
    const { folder, report } = this.#shelf;
    const reader = new Reader(folder, translates.track, (rule, place, ...details) =>
      report(rule, { ...place, file: { ...place.file, translates } }, ...details),
    );
    const file = reader.text(path);
    return file && { ...file, translates };
  }
}
