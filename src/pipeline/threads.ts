import { getCompileCacheDir } from 'node:module';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type Pool from 'tinypool';
import { type JobInput, type JobKind, type JobResult, runBatch } from './jobs.ts';
import type { WorkerSettings } from './worker.ts';

/** A thread takes about as long to start as this many documents take to render. */
const JOBS_PER_THREAD = 100;
const MOST_THREADS = 6;
const BATCH = 8;
/** This thread also hands out the others' work, so it takes little at a time. */
const OWN_BATCH = 2;

/** Shares jobs between this thread and a pool of others. */
export class Threads {
  readonly #wanted: number | undefined;
  readonly #most: number;
  #pool?: Promise<Pool>;

  /** `wanted` counts this thread too. Without it, the number follows the cores and the amount of work. */
  constructor(wanted?: number) {
    this.#wanted = wanted;
    this.#most = wanted ?? Math.min(availableParallelism(), MOST_THREADS);
  }

  /** Starts a thread now, to load while the tracks are read. Rendering a sample loads the grammars that it needs too. */
  async start(sample?: string): Promise<void> {
    if (this.#most > 1) await this.#startPool(sample);
  }

  async stop(): Promise<void> {
    const pool = await this.#pool;
    this.#pool = undefined;
    await pool?.destroy();
  }

  /** Does every job, and tells `onResult` of each as it is done. The first error that it throws ends the work. */
  async run<Kind extends JobKind, Job extends { input: JobInput<Kind> }>(
    kind: Kind,
    jobs: Job[],
    onResult: (job: Job, result: JobResult<Kind>) => void,
  ): Promise<void> {
    if (jobs.length === 0) return;
    const queue = [...jobs];
    const work = async (run: typeof runBatch<Kind>, size: number): Promise<void> => {
      try {
        while (queue.length > 0) {
          const batch = queue.splice(0, size);
          const results = await run({ kind, inputs: batch.map(({ input }) => input) });
          for (const job of batch) onResult(job, results.shift() ?? { message: 'A thread gave no result.' });
          await setImmediate();
        }
      } finally {
        queue.length = 0;
      }
    };

    const total = this.#wanted ?? Math.min(this.#most, Math.ceil(jobs.length / JOBS_PER_THREAD));
    const others = Math.max(total - 1, this.#pool ? 1 : 0);
    if (others === 0) return work(runBatch, BATCH);
    const pool = await this.#startPool();
    // Two batches a thread, so that it has the next in hand while this one is busy.
    const lanes = Array.from({ length: 2 * others }, () =>
      work((batch) => pool.run(batch) as Promise<JobResult<Kind>[]>, BATCH),
    );
    await Promise.all([...lanes, work(runBatch, OWN_BATCH)]);
  }

  #startPool(sample = 'A [sample](#).'): Promise<Pool> {
    this.#pool ??= import('tinypool').then(
      ({ default: Tinypool }) =>
        new Tinypool({
          filename: new URL('worker.js', import.meta.url).href,
          workerData: { sample, usesCompileCache: getCompileCacheDir() !== undefined } satisfies WorkerSettings,
          // A thread would inherit the flags of a user's own program, and some, such as --input-type, stop it.
          execArgv: [],
          minThreads: 1,
          maxThreads: this.#most - 1,
          concurrentTasksPerWorker: 2,
          resourceLimits: { maxYoungGenerationSizeMb: 16 },
        }),
    );
    return this.#pool;
  }
}
