import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Folders } from '../../project/folders.ts';
import { CONFIG_FILE, configCandidate, type ProjectOptions, trackRoots } from '../../project/options.ts';
import { findTranslationRequest } from '../../project/translations.ts';
import { Failure } from '../../support/failure.ts';
import { isWithin, realPath } from '../../support/paths.ts';
import { areInOneRepository, exportCommit, isInRepository } from './export-commit.ts';

/** What is wrong with the configuration is left for the check of today's files to report. */
function usableRequest(options: ProjectOptions): ReturnType<typeof findTranslationRequest> {
  try {
    return findTranslationRequest(options, new Folders());
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** A project's files as they were at a commit, in a temporary folder. */
export class PastProject {
  readonly #scratch = realPath(mkdtempSync(path.join(tmpdir(), 'trackbook-since-')));
  readonly #copies: { present: string; past: string }[] = [];
  /** What names the copy. It lacks the tracks that did not exist yet, so it may name none. */
  readonly options: ProjectOptions & { tracks: string[] };

  constructor(options: ProjectOptions, ref: string) {
    try {
      this.options = this.#copyProject(options, ref);
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  /** Where a file of today is in the copy. One that lies in no repository has only one version. */
  pastPath(file: string): string {
    const copy = this.#copies.find(({ present }) => isWithin(present, file));
    return copy ? path.join(copy.past, path.relative(copy.present, file)) : file;
  }

  presentPath(file: string): string {
    const copy = this.#copies.find(({ past }) => isWithin(past, file));
    return copy ? path.join(copy.present, path.relative(copy.past, file)) : file;
  }

  remove(): void {
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  #copy(folder: string, ref: string): void {
    const past = path.join(this.#scratch, String(this.#copies.length), path.basename(folder));
    exportCommit(folder, ref, past);
    this.#copies.push({ present: folder, past });
  }

  /** The past path of a folder that belongs to no track, or to one that has been copied. */
  #copyIfTracked(folder: string, ref: string): string {
    if (this.pastPath(folder) === folder && existsSync(folder) && isInRepository(folder)) this.#copy(folder, ref);
    return this.pastPath(folder);
  }

  /** Translations in another repository have no such commit, so they are taken as they are today. */
  #pastTranslations(options: ProjectOptions, ref: string): Pick<ProjectOptions, 'translations' | 'locales'> {
    const request = usableRequest(options);
    if (!request) return { locales: [] };
    const hasCommit = trackRoots(options).some((root) => areInOneRepository(root, request.root));
    const translations = hasCommit ? this.#copyIfTracked(request.root, ref) : this.pastPath(request.root);
    const existed = (locale: string): boolean => existsSync(path.join(translations, 'locales', locale));
    return existed('') ? { translations, locales: request.locales?.filter(existed) } : { locales: [] };
  }

  #copyProject(options: ProjectOptions, ref: string): ProjectOptions & { tracks: string[] } {
    const roots = trackRoots(options);
    for (const root of roots) this.#copy(root, ref);
    const tracks = this.#copies.map(({ past }) => past).filter((root) => existsSync(path.join(root, 'config.json')));

    // With none named, today's configuration might be found in the current folder.
    let config = path.join(this.#scratch, CONFIG_FILE);
    writeFileSync(config, '{}');
    const presentConfig = configCandidate(options);
    if (presentConfig !== undefined && existsSync(presentConfig)) {
      const folder = this.#copyIfTracked(realPath(path.dirname(presentConfig)), ref);
      const pastConfig = path.join(folder, path.basename(presentConfig));
      if (existsSync(pastConfig)) config = pastConfig;
    }

    const content = options.content === undefined ? undefined : this.#copyIfTracked(realPath(options.content), ref);
    return {
      ...options,
      ...this.#pastTranslations(options, ref),
      tracks,
      config,
      content: content !== undefined && existsSync(content) ? content : undefined,
    };
  }
}
