import { Worker } from 'node:worker_threads';
import { errorMessage, Failure } from '../support/failure.ts';
import { getOrCreate } from '../support/maps.ts';
import type { SearchRecord } from './format.ts';
import type { IndexedPart, Reply, Request } from './index-worker.ts';

/** Enough to keep the thread and Pagefind busy. Each holds a copy of every part that it has been sent. */
const PARTS_AT_ONCE = 3;

/**
 * Indexes parts in a thread, so that pages are rendered meanwhile. The thread starts with the first part.
 * Pagefind's wrapper keeps one process for each thread, so builds that run at once do not share one.
 */
export class Indexer {
  #worker?: Worker;
  #nextId = 0;
  #failure?: Failure;
  readonly #waiting = new Map<number, PromiseWithResolvers<IndexedPart>>();
  readonly #unsent: Request[] = [];
  readonly #known = new Map<string, Promise<IndexedPart>>();

  /** For a part that several indexes hold. */
  indexOnce(key: string, records: SearchRecord[]): Promise<IndexedPart> {
    return getOrCreate(this.#known, key, () => this.index(records));
  }

  index(records: SearchRecord[]): Promise<IndexedPart> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = this.#nextId++;
    const outcome = Promise.withResolvers<IndexedPart>();
    this.#waiting.set(id, outcome);
    this.#unsent.push({ id, records });
    this.#sendNext();
    return outcome.promise;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    if (!worker || worker.threadId < 0) return;
    // Ending the thread from here would leave Pagefind's process behind.
    worker.postMessage('stop' satisfies Request);
    await new Promise((resolve) => worker.once('exit', resolve));
  }

  #sendNext(): void {
    if (this.#waiting.size - this.#unsent.length >= PARTS_AT_ONCE) return;
    const request = this.#unsent.shift();
    if (!request) return;
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
  }

  #start(): Worker {
    // When its process dies, the wrapper prints a stack trace. The failure below says what the user needs.
    const worker = new Worker(new URL('./index-worker.js', import.meta.url), {
      stderr: true,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    worker.on('message', (reply: Reply) => {
      if ('error' in reply) return this.#fail(reply.error);
      this.#waiting.get(reply.id)?.resolve(reply.part);
      this.#waiting.delete(reply.id);
      this.#sendNext();
    });
    worker.on('error', (error) => this.#fail(errorMessage(error)));
    worker.on('exit', () => this.#fail('its process ended early'));
    return worker;
  }

  #fail(reason: string): void {
    this.#failure ??= new Failure(
      `Pagefind could not index the site: ${reason}`,
      'Install Trackbook again, with its optional dependencies.',
    );
    for (const { reject } of this.#waiting.values()) reject(this.#failure);
    this.#waiting.clear();
    this.#unsent.length = 0;
  }
}
