import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { loadLocale } from '../messages/catalogue.ts';
import type { Locale } from '../messages/locale.ts';
import type { LocaleCode } from '../messages/locales.ts';
import { Failure } from '../support/failure.ts';
import { displayPath, isWithin, privateFolderIn, realPath, relativePosix } from '../support/paths.ts';
import { loadFreePages } from '../track/free-pages.ts';
import { loadTrack } from '../track/load-track.ts';
import type { FreePage, Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { readTranslations, type Translation } from '../translations/read-translations.ts';
import { addressOf } from './address.ts';
import { loadConfig, type LoadedConfig } from './config.ts';
import type { Folders } from './folders.ts';
import { CONFIG_FILE, configCandidate, type ProjectOptions, trackRoots, type UrlStyle } from './options.ts';
import { findRuntimes, NO_RUNTIMES, type Runtimes } from './runtimes.ts';
import { translationRequest } from './translations.ts';

/** All that a site is made from. */
export interface Project extends LoadedConfig {
  tracks: Track[];
  /** Less the drafts, unless those are published. */
  freePages: FreePage[];
  drafts: boolean;
  base: string;
  origin?: string;
  urlStyle: UrlStyle;
  /** The folders that hold free pages. */
  contentFolders: string[];
  translationsFolder?: string;
  runtimes: Runtimes;
  locale: Locale;
  /** Of the whole site, English first. */
  localeCodes: LocaleCode[];
  /** The names and blurbs that a translated project shows in English. */
  inEnglish: ReadonlySet<string>;
}

/** A folder of free pages, by its path below the root through which it is read. */
interface ContentFolder {
  root: string;
  folder: string;
}

function refuseSharedSlug(tracks: Track[]): void {
  for (const [first, second] of Map.groupBy(tracks, ({ slug }) => slug.toLowerCase()).values()) {
    if (!first || !second) continue;
    const folders = [first, second].map(({ root }) => displayPath(root)).join(' and ');
    throw new Failure(
      `${folders} both have the slug "${first.slug}", so their pages would have the same addresses.`,
      'Name only one of them, or change "slug" in one config.json.',
    );
  }
}

function namedContentFolder(named: string, tracks: Track[]): ContentFolder {
  const folder = realPath(named);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`${named} is not a folder.`, 'Give --content the folder that holds the Markdown pages.');
  }
  // Read through the track that holds it, its pages can link to the track's files.
  const root = tracks.find((track) => isWithin(track.root, folder))?.root ?? folder;
  return { root, folder: relativePosix(root, folder) || '.' };
}

function refusePrivateContent({ root, folder }: ContentFolder): void {
  const name = privateFolderIn(folder === '.' ? root : path.posix.normalize(folder));
  if (!name) return;
  throw new Failure(
    `The content folder ${displayPath(path.join(root, folder))} is in ${name}, which is never published.`,
    `Move the pages out of ${name}, and name that folder instead.`,
  );
}

/** The read stage. It throws a `Failure` when no trustworthy site can be made, and reports any other fault. */
export function readProject(
  options: ProjectOptions,
  folders: Folders,
): { project: Project; translations: Translation[]; diagnostics: Diagnostic[] } {
  const { drafts = false } = options;
  const diagnostics = new Diagnostics();
  const tracks = trackRoots(options).map((root) => loadTrack(folders.open(root), diagnostics.report, drafts));
  refuseSharedSlug(tracks);
  const readerAt = (root: string): Reader =>
    new Reader(folders.open(root), tracks.find((track) => track.root === root)?.slug ?? '', diagnostics.report);

  if (options.config !== undefined && !existsSync(options.config)) {
    throw new Failure(`${options.config} does not exist.`, `Give the path of a ${CONFIG_FILE}, or leave --config out.`);
  }
  const configFile = configCandidate(options);
  const configRoot = realPath(path.dirname(configFile ?? '.'));
  const loaded: LoadedConfig = configFile
    ? loadConfig(readerAt(configRoot), path.basename(configFile))
    : { config: {} };
  const { config } = loaded;

  let content: ContentFolder[] = tracks.map(({ root }) => ({ root, folder: 'content' }));
  if (options.content !== undefined) content = [namedContentFolder(options.content, tracks)];
  else if (config.content !== undefined) content = [{ root: configRoot, folder: config.content }];
  content.forEach(refusePrivateContent);
  const freePages = content.flatMap(({ root, folder }) => {
    const ownFirst = tracks.toSorted((a, b) => Number(b.root === root) - Number(a.root === root));
    return loadFreePages(readerAt(root), folder, ownFirst);
  });

  const request = translationRequest(options, config);
  const translations = request
    ? readTranslations(tracks, request, (root) => folders.open(root), diagnostics.report)
    : [];

  for (const { root } of folders.list()) readerAt(root).reportUnreadableFolders();

  const project: Project = {
    ...loaded,
    ...addressOf(options.site ?? config.site, options.base ?? config.base),
    urlStyle: options.urlStyle ?? 'folder',
    tracks,
    freePages: freePages.filter(({ draft }) => drafts || !draft),
    drafts,
    contentFolders: content.map(({ root, folder }) => path.join(root, folder)),
    translationsFolder: request?.root,
    runtimes: config.practice === false ? NO_RUNTIMES : findRuntimes(tracks),
    locale: loadLocale('en', config.messages?.en),
    localeCodes: ['en'],
    inEnglish: new Set(),
  };
  return { project, translations, diagnostics: diagnostics.list() };
}
