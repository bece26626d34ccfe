import type { Layout, LayoutInput } from '../graph/layout.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import type { RenderOptions } from '../markdown/render.ts';
import { Failure } from '../support/failure.ts';
import type { Cache } from './cache.ts';
import type { JobInput, JobKind, JobOutput } from './jobs.ts';
import { Threads } from './threads.ts';

/** Called as the work goes on, with the name of its current step. */
export type Progress = (step: string, done: number, total: number) => void;

type Plugins = Pick<RenderOptions, 'remarkPlugins' | 'rehypePlugins'>;

/** A plugin is code, which can neither go to another thread nor be told from a changed one by any key. */
export function hasPlugins({ remarkPlugins = [], rehypePlugins = [] }: Plugins): boolean {
  return remarkPlugins.length + rehypePlugins.length > 0;
}

export interface RunnerOptions extends Plugins {
  cache?: Cache;
  /** How many threads render, this one included. */
  workers?: number;
  onProgress?: Progress;
}

interface Job<Kind extends JobKind> {
  /** Names the result in the map that is returned. */
  id: string;
  /** Tells apart any two inputs. */
  key: string;
  input: JobInput<Kind>;
  /** The file to blame if the job fails. */
  file: () => string;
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
  render(texts: { text: string; file: () => string }[], highlight: boolean): Promise<Map<string, RenderedDocument>> {
    const { remarkPlugins, rehypePlugins, cache, onProgress } = this.#options;
    const jobs = texts.map(({ text, file }) => ({
      id: text,
      key: highlight ? text : `\0${text}`,
      input: { text, highlight, remarkPlugins, rehypePlugins },
      file,
    }));
    return this.#run('render', jobs, hasPlugins(this.#options) ? undefined : cache, onProgress);
  }

  /** Lays out concept maps. They are returned by their track. */
  layOut(maps: { track: string; input: LayoutInput; file: () => string }[]): Promise<Map<string, Layout>> {
    const jobs = maps.map(({ track, input, file }) => ({ id: track, key: JSON.stringify(input), input, file }));
    return this.#run('layOut', jobs, this.#options.cache);
  }

  async #run<Kind extends JobKind>(
    kind: Kind,
    jobs: Job<Kind>[],
    cache: Cache | undefined,
    onProgress?: Progress,
  ): Promise<Map<string, JobOutput<Kind>>> {
    const lastRun = this.#lastRun[kind];
    const outputs = new Map<string, JobOutput<Kind>>();
    const pending: Job<Kind>[] = [];
    for (const job of jobs) {
      const known = lastRun.get(job.key) ?? cache?.get<JobOutput<Kind>>(`${kind} ${job.key}`);
      if (known) outputs.set(job.id, known);
      else pending.push(job);
    }

    let done = 0;
    await this.threads.run(kind, pending, (job, result) => {
      if ('message' in result) {
        const message = `${job.file()}: ${result.message}`;
        throw result.hint === undefined ? new Error(message) : new Failure(message, result.hint);
      }
      outputs.set(job.id, result.output);
      cache?.set(`${kind} ${job.key}`, result.output);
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
