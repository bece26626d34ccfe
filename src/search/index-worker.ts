// The thread that weighs each page's terms and hands them to Pagefind.
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { errorMessage } from '../support/failure.ts';
import { directoryEntries } from './directory.ts';
import type { SearchRecord } from './format.ts';
import { indexPages, type PagefindIndex, stopPagefind } from './pagefind.ts';
import { type WeightedTerm, weighTerms } from './weights.ts';

export interface IndexedPart extends PagefindIndex {
  /** Its text for each shard of the directory. */
  directory: string[];
}

export type Request = { id: number; records: SearchRecord[] } | 'stop';
export type Reply = { id: number; part: IndexedPart } | { error: string };

let busy = 0;
let lastWeighing: Promise<unknown> = Promise.resolve();

/** Stops after each page, so that the talk with Pagefind about earlier parts goes on. */
async function weighPages(records: SearchRecord[]): Promise<{ record: SearchRecord; terms: WeightedTerm[] }[]> {
  const pages = [];
  for (const record of records) {
    pages.push({ record, terms: weighTerms(record) });
    await setImmediate();
  }
  return pages;
}

async function indexPart(records: SearchRecord[]): Promise<IndexedPart> {
  // One part at a time, so that Pagefind works on each while the next is weighed.
  const weighing = lastWeighing.then(() => weighPages(records));
  lastWeighing = weighing;
  const pages = await weighing;
  const index = await indexPages(pages.map(({ terms }) => terms));
  return { ...index, directory: directoryEntries(pages) };
}

async function answer(request: Request): Promise<void> {
  if (request === 'stop') {
    await stopPagefind();
    process.exit();
  }
  // If Pagefind's process dies, its wrapper never answers. With nothing else to wait for, this thread then ends.
  busy += 1;
  parentPort?.unref();
  try {
    parentPort?.postMessage({ id: request.id, part: await indexPart(request.records) } satisfies Reply);
  } catch (error) {
    parentPort?.postMessage({ error: errorMessage(error) } satisfies Reply);
  }
  busy -= 1;
  if (busy === 0) parentPort?.ref();
}

parentPort?.on('message', (request: Request) => void answer(request));
