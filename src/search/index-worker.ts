// The thread that weighs each page's terms and hands them to Pagefind.
import { parentPort } from 'node:worker_threads';
import { errorMessage } from '../support/failure.ts';
import { directoryEntries } from './directory.ts';
import type { SearchRecord } from './format.ts';
import { indexPages, type PagefindIndex, stopPagefind } from './pagefind.ts';
import { weighTerms } from './weights.ts';

export interface IndexedPart extends PagefindIndex {
  /** Its text for each shard of the directory. */
  directory: string[];
}

export type Request = { id: number; records: SearchRecord[] } | 'stop';
export type Reply = { id: number; part: IndexedPart } | { error: string };

let busy = 0;

async function indexPart(records: SearchRecord[]): Promise<IndexedPart> {
  const pages = records.map((record) => ({ record, terms: weighTerms(record) }));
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
