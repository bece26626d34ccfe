import path from 'node:path';
import type { TextFile } from '../diagnostics/diagnostic.ts';
import type { Layout, LayoutInput } from '../graph/layout.ts';
import type { SiteLanguage } from '../markdown/code/languages.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import type { Plugins } from '../markdown/user-plugins.ts';
import { Failure } from '../support/failure.ts';
import { digest } from '../support/hash.ts';
import { displayPath } from '../support/paths.ts';
import type { Cache } from './cache.ts';
import { DocumentCache } from './document-cache.ts';
import type { JobInput, JobKind, JobOutput } from './jobs.ts';
import { Threads } from './threads.ts';

/** Called as the work goes on, with the name of its current step. */
export type Progress = (step: string, done: number, total: number) => void;

export interface RunnerOptions extends Plugins {
  cache?: Cache;
  /** How many threads render, this one included. */
  workers?: number;
  onProgress?: Progress;
}

/** A plugin is code, which can neither go to another thread nor be told from a changed one by any key. */
export function hasPlugins({ remarkPlugins = [], rehypePlugins = [] }: Plugins): boolean {
  return remarkPlugins.length + rehypePlugins.length > 0;
}

export interface TextToRender {
  text: string;
  file: TextFile;
  isTranslation?: boolean;
}

interface Job<Kind extends JobKind, Id> {
  /** Names the result in the map that is returned. */
  id: Id;
  /** Tells apart any two inputs. */
  key: string;
  input: JobInput<Kind>;
  /** Where the input comes from, to blame if the job fails. */
  file: TextFile;
}

/** Where the results of one kind of job last from one command to the next. */
interface Store<Output> {
  get(file: TextFile, key: string): Output | undefined;
  set(file: TextFile, key: string, output: Output): void;
}

/** Does each job once: not again in the next run, or while the cache has its result. */
export class JobRunner {
  readonly threads: Threads;
  readonly #options: RunnerOptions;
  readonly #lastRun: { [Kind in JobKind]: Map<string, JobOutput<Kind>> } = { render: new Map(), layOut: new Map() };

  constructor(options: RunnerOptions = {}) {
    this.#options = options;
    this.threads = new Threads(hasPlugins(options) ? 1 : options.workers);
  }

  /** Renders distinct texts. The documents are returned by their text. */
  async render(
    texts: TextToRender[],
    highlight: boolean,
    languages: SiteLanguage[] = [],
  ): Promise<Map<string, RenderedDocument>> {
    const { remarkPlugins, rehypePlugins, cache, onProgress } = this.#options;
    const ofLanguages = languages.length > 0 ? `${digest(JSON.stringify(languages))}\0` : '';
    const jobs = texts.map(({ text, file, isTranslation = false }) => ({
      id: text,
      key: ofLanguages + (isTranslation ? 'translation\0' : '') + (highlight ? text : `\0${text}`),
      input: { text, highlight, languages, isTranslation, remarkPlugins, rehypePlugins },
      file,
    }));
    const store = cache && !hasPlugins(this.#options) ? new DocumentCache(cache) : undefined;
    try {
      return await this.#run('render', jobs, store, onProgress);
    } finally {
      store?.save();
    }
  }

  /** Lays out concept maps, each from its track's config.json. */
  layOut<Id>(maps: { id: Id; input: LayoutInput; file: TextFile }[]): Promise<Map<Id, Layout>> {
    const { cache } = this.#options;
    const jobs = maps.map(({ id, input, file }) => ({ id, key: JSON.stringify(input), input, file }));
    const store: Store<Layout> | undefined = cache && {
      get: (_file, key) => cache.get(`layout ${key}`),
      set: (_file, key, layout) => cache.set(`layout ${key}`, layout),
    };
    return this.#run('layOut', jobs, store);
  }

  async #run<Kind extends JobKind, Id>(
    kind: Kind,
    jobs: Job<Kind, Id>[],
    store: Store<JobOutput<Kind>> | undefined,
    onProgress?: Progress,
  ): Promise<Map<Id, JobOutput<Kind>>> {
    const lastRun = this.#lastRun[kind];
    const outputs = new Map<Id, JobOutput<Kind>>();
    const pending: Job<Kind, Id>[] = [];
    for (const job of jobs) {
      const known = lastRun.get(job.key) ?? store?.get(job.file, job.key);
      if (known) outputs.set(job.id, known);
      else pending.push(job);
    }

    let done = 0;
    await this.threads.run(kind, pending, ({ id, key, file }, result) => {
      if ('message' in result) {
        const message = `${displayPath(path.join(file.root, file.path))}: ${result.message}`;
        throw result.hint === undefined ? new Error(message) : new Failure(message, result.hint);
      }
      outputs.set(id, result.output);
      store?.set(file, key, result.output);
      done += 1;
      onProgress?.('Rendering', done, pending.length);
    });

    lastRun.clear();
    for (const { id, key } of jobs) {
      const output = outputs.get(id);
      if (output) lastRun.set(key, output);
    }
    return outputs;
  }
}
