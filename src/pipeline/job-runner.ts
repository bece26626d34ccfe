import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type Pool from 'tinypool';
import type { Cache } from './cache.ts';
import runJobs, { type Job, type Result } from './jobs.ts';

/** Called as the work goes on, with the name of its current step. */
export type Progress = (step: string, done: number, total: number) => void;

export interface RunnerOptions {
  cache?: Cache;
  /** How many threads render, this one included. */
  workers?: number;
  onProgress?: Progress;
}

/** A thread takes about as long to start as this many documents take to render. */
const JOBS_PER_THREAD = 100;
const MOST_THREADS = 6;
const BATCH = 8;

interface Pending {
  question: string;
  job: Job;
}

/** Does each distinct job once: not again in this run, in the next run, or while the cache has it. */
export class JobRunner {
  readonly #options: RunnerOptions;
  readonly #mostWorkers: number;
  #last = new Map<string, Result>();
  #pool?: Pool;

  constructor(options: RunnerOptions = {}) {
    this.#options = options;
    this.#mostWorkers = options.workers ?? Math.min(availableParallelism(), MOST_THREADS);
  }

  /** Starts a thread now, to load while the tracks are read. */
  async expectWork(highlight: boolean): Promise<void> {
    if (this.#mostWorkers > 1) await this.#startPool(highlight);
  }

  async stopThreads(): Promise<void> {
    await this.#pool?.destroy();
    this.#pool = undefined;
  }

  async run(jobs: Job[]): Promise<Result[]> {
    const { cache } = this.#options;
    const questions = jobs.map((job) =>
      job.kind === 'markdown' ? `${job.highlight} ${job.text}` : JSON.stringify(job),
    );
    const results = new Map<string, Result>();
    const pending: Pending[] = [];
    for (const [question, job] of new Map(questions.map((text, index) => [text, jobs[index]!]))) {
      const known = this.#last.get(question) ?? cache?.get<Result>(question);
      if (known) results.set(question, known);
      else pending.push({ question, job });
    }
    await this.#share(pending, (question, result) => {
      results.set(question, result);
      if (!('timedOut' in result && result.timedOut)) cache?.set(question, result);
    });
    this.#last = results;
    return questions.map((question) => results.get(question)!);
  }

  /** This thread works too, from the same queue as the others. */
  async #share(queue: Pending[], keep: (question: string, result: Result) => void): Promise<void> {
    const total = queue.length;
    const { workers = Math.min(this.#mostWorkers, Math.ceil(total / JOBS_PER_THREAD)), onProgress } = this.#options;
    let done = 0;
    const work = async (run: typeof runJobs, size: number): Promise<void> => {
      for (let batch = queue.splice(0, size); batch.length > 0; batch = queue.splice(0, size)) {
        const results = await run(batch.map(({ job }) => job));
        for (const [index, { question }] of batch.entries()) keep(question, results[index]!);
        onProgress?.('Rendering', (done += batch.length), total);
        await setImmediate();
      }
    };
    const threads = total > 0 ? Math.max(workers - 1, this.#pool ? 1 : 0) : 0;
    const pool = threads > 0 ? await this.#startPool() : undefined;
    // Two batches a thread, so that it has the next in hand while this one is busy.
    const lanes = Array.from({ length: 2 * threads }, () =>
      work((jobs) => pool!.run(jobs) as Promise<Result[]>, BATCH),
    );
    await Promise.all([...lanes, work(runJobs, pool ? 2 : BATCH)]);
  }

  async #startPool(highlight = true): Promise<Pool> {
    const { default: Tinypool } = await import('tinypool');
    return (this.#pool ??= new Tinypool({
      filename: new URL('worker.js', import.meta.url).href,
      argv: highlight ? ['highlight'] : [],
      minThreads: 1,
      maxThreads: this.#mostWorkers - 1,
      concurrentTasksPerWorker: 2,
      resourceLimits: { maxYoungGenerationSizeMb: 32 },
    }));
  }
}
