// Where things lie in a folder of translations, which has the layout of github.com/exercism/i18n.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { isLocaleCode, LOCALE_CODES, type LocaleCode } from '../messages/locales.ts';
import { Failure } from '../support/failure.ts';
import { nearest } from '../support/nearest.ts';
import { displayPath } from '../support/paths.ts';
import type { Folder } from '../track/folder.ts';

const MOST_LISTED = 24;
const LAYOUT =
  'Name a checkout of github.com/exercism/i18n, or another folder that holds locales/LOCALE/content and locales/LOCALE/metadata.';

function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The ids that git may have for a file. A checkout may have turned its line ends into CRLF. */
export function blobIdsOf(bytes: Buffer): string[] {
  if (!bytes.includes('\r\n')) return [blobId(bytes)];
  const asCommitted = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return [blobId(bytes), blobId(asCommitted)];
}

export function contentPath(locale: string, id: string): string {
  return `locales/${locale}/content/${id.slice(0, 2)}/${id.slice(2, 4)}/${id.slice(4)}.md`;
}

export function metadataPath(locale: string, track: string): string {
  return `locales/${locale}/metadata/${track}.json`;
}

function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? ', and more' : '';
  return names.length > 0 ? names.slice(0, MOST_LISTED).join(', ') + more : 'nothing';
}

/** The names of the folder's locales, known to Trackbook or not. Throws a `Failure` when it has another layout. */
export function localesIn(folder: Folder): string[] {
  const shown = displayPath(folder.root);
  const stats = statSync(folder.root, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) {
    throw new Failure(`The translations cannot be read: ${shown} ${stats ? 'is a file' : 'does not exist'}.`, LAYOUT);
  }
  const isFolder = (path: string): boolean => folder.find(path).kind === 'folder';
  const names = folder.list('locales');
  const locales = names.filter((name) => isFolder(`locales/${name}/content`) || isFolder(`locales/${name}/metadata`));
  if (locales.length > 0) return locales;
  const found = isFolder('locales')
    ? `its folder "locales" holds ${listed(names)}, with no "content" or "metadata" inside`
    : `it has no folder "locales", and holds ${listed(folder.list('.'))}`;
  throw new Failure(`${shown} is not a folder of translations: ${found}.`, LAYOUT);
}

/** The locales that were asked for, in any letter case. English is always built, so naming it changes nothing. */
export function chooseLocales(asked: readonly string[], found: string[], folder: Folder): LocaleCode[] {
  const usable = found.filter(isLocaleCode);
  const chosen = asked.map((name) => {
    const code = LOCALE_CODES.find((known) => known.toLowerCase() === name.toLowerCase());
    if (code === 'en' || (code && usable.includes(code))) return code;
    const has = `${displayPath(folder.root)} has ${listed(found)}`;
    const meant = usable.find((other) => other.startsWith(`${name}-`)) ?? nearest(name, usable, 1);
    if (code) throw new Failure(`There are no translations into "${name}": ${has}.`, 'Name only locales that it has.');
    throw new Failure(
      `"${name}" is not a locale that Trackbook knows. ${has}.`,
      meant ? `Did you mean "${meant}"?` : `Trackbook knows ${LOCALE_CODES.join(', ')}.`,
    );
  });
  return LOCALE_CODES.filter((code) => code !== 'en' && chosen.includes(code));
}
