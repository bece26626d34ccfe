import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { type Edition, prepareEdition } from '../pipeline/edition.ts';
import { JobRunner, type RunnerOptions } from '../pipeline/job-runner.ts';
import runJobs from '../pipeline/jobs.ts';
import { type Content, searchFiles, siteFiles } from '../pipeline/site-files.ts';
import { lint } from '../check/lint.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { configCandidate, type ProjectOptions, trackRoots } from '../project/options.ts';
import { stopIndexer } from '../search/indexer.ts';
import { paths } from '../site/urls.ts';
import { digest } from '../support/hash.ts';
import { isWithin } from '../support/paths.ts';
import type { Folder } from '../track/folder.ts';
import { respond, type Servable, sitePath } from './respond.ts';
import { Watcher } from './watch.ts';

export interface LiveOptions extends ProjectOptions, RunnerOptions {
  /** Told of all problems, at the start and after each change. */
  onUpdate(problems: Diagnostic[]): void;
  /** Told of a fault that has no place in a file. The last good site stays up. */
  onError(error: unknown): void;
}

/** Past this, as after a checkout, reading everything is quicker than working out what is left. */
const FEW_CHANGES = 50;
const WARM_UP_TEXTS = 12;
const WARM_UP_CHARACTERS = 20_000;

interface Snapshot {
  edition: Edition;
  files: ReturnType<typeof siteFiles>;
  search?: Promise<Map<string, Content>>;
}

/** A site in memory that follows its files. A page is made when it is asked for, and so is the search index. */
export class LiveSite implements Servable {
  readonly #options: LiveOptions;
  readonly #runner: JobRunner;
  readonly #watcher: Watcher;
  readonly #listeners = new Set<ServerResponse>();
  #current!: Snapshot;
  #folders: Folder[] = [];
  #updating: Promise<void> = Promise.resolve();
  #isQueued = false;
  #revision = digest(String(Date.now()));

  constructor(options: LiveOptions) {
    this.#options = { ...options, drafts: true };
    this.#runner = new JobRunner(options);
    this.#watcher = new Watcher(
      () => this.#queueUpdate(),
      (error) => options.onError(error),
    );
  }

  get base(): string {
    return this.#current.edition.site.project.base;
  }

  /** Rejects when there is no track to show. One whose config.json is broken fails here too, having no last good site. */
  async start(): Promise<void> {
    try {
      await this.#update();
      await this.#warmUp();
      // Whatever changed while the watchers were starting.
      if (await this.#followFolders())
        await (this.#updating = this.#update().catch((error: unknown) => this.#fail(error)));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async read(file: string): Promise<Content | undefined> {
    await this.#updating;
    const current = this.#current;
    if (!file.startsWith(paths.searchIndex)) return current.files.get(file)?.();
    current.search ??= searchFiles(current.edition);
    return (await current.search).get(file);
  }

  /** False when the site has nothing at that address. */
  async respond(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    if (sitePath(request, this.base) !== paths.liveEvents) return respond(this, request, response);
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' });
    response.write(`retry: 500\ndata: ${this.#revision}\n\n`);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
    return true;
  }

  async close(): Promise<void> {
    for (const listener of this.#listeners) listener.end();
    await this.#watcher.close();
    await this.#updating;
    await stopIndexer();
  }

  /** After a start from the cache, the first edit would have to wait for the renderer and its grammars to load. */
  async #warmUp(): Promise<void> {
    const texts = this.#current.edition.site.pages.values().flatMap(({ sources }) => sources.map(({ text }) => text));
    const samples = texts
      .filter((text) => text.includes('```') && text.length < WARM_UP_CHARACTERS)
      .take(WARM_UP_TEXTS);
    await runJobs(Array.from(samples, (text) => ({ kind: 'markdown', text, highlight: true })));
  }

  #queueUpdate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#updating = this.#updating.then(async () => {
      this.#isQueued = false;
      try {
        await this.#update();
        if (await this.#followFolders()) this.#queueUpdate();
      } catch (error) {
        this.#fail(error);
      }
    });
  }

  async #update(): Promise<void> {
    const changed = this.#watcher.takeChanges();
    const folders = changed.length <= FEW_CHANGES ? this.#folders.map((folder) => folder.after(changed)) : [];
    // If this update fails, its changes are spent, so the next must read everything.
    this.#folders = [];
    const known = new Map(folders.map((folder) => [folder.root, folder]));
    const edition = await prepareEdition({ ...this.#options, known }, this.#runner);
    this.#folders = edition.site.project.tracks.map(({ reader }) => reader.folder);
    this.#show(edition, lint(edition));
  }

  #fail(error: unknown): void {
    if (error instanceof FileFailure) this.#show(this.#current.edition, [error.diagnostic]);
    else this.#options.onError(error);
  }

  #show(edition: Edition, problems: Diagnostic[]): void {
    this.#revision = digest(this.#revision);
    this.#current = { edition, files: siteFiles(edition, { problems, revision: this.#revision }) };
    for (const listener of this.#listeners) listener.write(`data: ${this.#revision}\n\n`);
    this.#options.onUpdate(problems);
  }

  async #followFolders(): Promise<boolean> {
    const { contentFolders, config } = this.#current.edition.site.project;
    const roots = trackRoots(this.#options);
    const configFile = configCandidate(this.#options);
    const besideConfig = configFile
      ? [path.basename(configFile), config.css, config.logo].flatMap((file) =>
          file ? path.dirname(path.resolve(configFile, '..', file)) : [],
        )
      : [];
    const isOutside = (folder: string): boolean => !roots.some((root) => isWithin(root, folder));
    const added = await Promise.all([
      ...[...roots, ...contentFolders.filter(isOutside)].map((folder) => this.#watcher.follow(folder)),
      ...besideConfig.filter(isOutside).map((folder) => this.#watcher.follow(folder, 0)),
    ]);
    // What was read before its folder was followed may have changed unseen.
    if (added.includes(true)) this.#folders = [];
    return added.includes(true);
  }
}
