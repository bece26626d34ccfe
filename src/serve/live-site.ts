import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { allDiagnostics } from '../pipeline/all-diagnostics.ts';
import { JobRunner, type RunnerOptions } from '../pipeline/job-runner.ts';
import { runBatch } from '../pipeline/jobs.ts';
import { type PreparedSite, prepareSite } from '../pipeline/prepare-site.ts';
import type { Folders } from '../project/folders.ts';
import { configCandidate, type ProjectOptions, trackRoots } from '../project/options.ts';
import type { Site } from '../site/model.ts';
import { isWithin } from '../support/paths.ts';
import type { Servable } from './respond.ts';
import { Snapshot } from './snapshot.ts';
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

/** After a start from the cache, the first edit would have to wait for the renderer and its grammars to load. */
async function warmUp({ documents }: Site): Promise<void> {
  const samples = [...documents.keys()].filter((text) => text.includes('```') && text.length < WARM_UP_CHARACTERS);
  const inputs = samples.slice(0, WARM_UP_TEXTS).map((text) => ({ text, highlight: true }));
  await runBatch({ kind: 'render', inputs });
}

/** A site in memory that follows its files. */
export class LiveSite implements Servable {
  readonly #options: LiveOptions;
  readonly #runner: JobRunner;
  readonly #watcher: Watcher;
  readonly #listeners = new Set<ServerResponse>();
  #snapshot: Snapshot;
  /** What the last update read, when every change to it since then has been seen. */
  #folders?: Folders;
  #updating: Promise<void> = Promise.resolve();
  #isQueued = false;

  /** Rejects when there is no track to show. One whose config.json is broken fails here too, having no last good site. */
  static async start(given: LiveOptions): Promise<LiveSite> {
    const options = { ...given, drafts: true };
    const runner = new JobRunner(options);
    const prepared = await prepareSite(options, runner, { purpose: 'live' });
    await warmUp(prepared.site);
    const site = new LiveSite(options, runner, prepared);
    await site.#followFolders();
    // For whatever changed while the watchers were starting.
    site.#queueUpdate();
    await site.#updating;
    return site;
  }

  private constructor(options: LiveOptions, runner: JobRunner, prepared: PreparedSite) {
    this.#options = options;
    this.#runner = runner;
    this.#snapshot = new Snapshot(prepared.site, [], randomUUID(), options.cache);
    this.#watcher = new Watcher(
      () => this.#queueUpdate(),
      (error) => options.onError(error),
    );
  }

  get base(): string {
    return this.#snapshot.site.project.base;
  }

  /** The site with every change that has been seen so far. */
  async current(): Promise<Snapshot> {
    await this.#updating;
    return this.#snapshot;
  }

  async read(file: string): Promise<string | Uint8Array | undefined> {
    return (await this.current()).read(file);
  }

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' });
    response.write(`retry: 500\ndata: ${this.#snapshot.revision}\n\n`);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
  }

  async close(): Promise<void> {
    for (const listener of this.#listeners) listener.end();
    await this.#watcher.close();
    await this.#updating;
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
        if (error instanceof FileFailure) this.#show(this.#snapshot.site, [error.diagnostic]);
        else this.#options.onError(error);
      }
    });
  }

  async #update(): Promise<void> {
    const changed = this.#watcher.takeChanges();
    const { translationsFolder = [] } = this.#snapshot.site.project;
    const followed = trackRoots(this.#options).concat(translationsFolder);
    const folders = changed.length <= FEW_CHANGES ? this.#folders?.after(changed, followed) : undefined;
    // If this update fails, its changes are spent, so the next must read everything.
    this.#folders = undefined;
    const prepared = await prepareSite(this.#options, this.#runner, { purpose: 'live', folders });
    this.#folders = prepared.folders;
    this.#show(prepared.site, allDiagnostics(prepared));
  }

  #show(site: Site, problems: Diagnostic[]): void {
    this.#snapshot = new Snapshot(site, problems, randomUUID(), this.#options.cache);
    for (const listener of this.#listeners) listener.write(`data: ${this.#snapshot.revision}\n\n`);
    this.#options.onUpdate(problems);
  }

  /** Resolves to whether any folder is newly followed. */
  async #followFolders(): Promise<boolean> {
    const { contentFolders, translationsFolder, config } = this.#snapshot.site.project;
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
    const translations = translationsFolder === undefined ? undefined : this.#folders?.open(translationsFolder);
    added.push(this.#watcher.followEach(translations?.foldersLookedInto() ?? []));
    // What was read before its folder was followed may have changed unseen.
    if (added.includes(true)) this.#folders = undefined;
    return added.includes(true);
  }
}
