import { setImmediate } from 'node:timers/promises';
import { close, createIndex } from 'pagefind';
import { errorMessage, Failure } from '../support/failure.ts';
import { compareText } from '../support/text.ts';
import { PARTS_FILE, VOCABULARY_FILE } from './kinds.ts';
import { dealIntoParts } from './parts.ts';
import { recordHtml } from './record-html.ts';
import type { SearchRecord } from './records.ts';

/** Pagefind also ships interfaces of its own, and a module for unknown languages. */
const UNUSED = /^pagefind-(ui|modular-ui|component-ui|highlight|worker)\.|^wasm\.unknown/;
const ENGINE = /^(pagefind\.js$|wasm\.)/;

/** Gives Pagefind's script a `fetch` of its own, which `client/search/pagefind.ts` watches for failures. */
const OWN_FETCH = 'let fetch = (url) => globalThis.fetch(url);export function setFetch(own){fetch = own}\n';

type PartFile = [path: string, base64: string];

/** Where a part of the index is kept between builds, by all that is in it. */
export interface PartCache {
  get<Value>(inputs: string): Value | undefined;
  set(inputs: string, value: unknown): void;
}

function checked<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(reply.errors.join('; '));
  return reply;
}

function vocabularyOf(records: SearchRecord[]): string {
  const counts = new Map<string, number>();
  const count = (text: string, weight: number): void => {
    for (const word of text.toLowerCase().match(/\p{L}{3,30}/gu) ?? [])
      counts.set(word, (counts.get(word) ?? 0) + weight);
  };
  for (const { title, kind, sections } of records) {
    count(title, kind === 'concept' ? 50 : 5);
    for (const section of sections) if (section.kind === 'heading') count(section.text, 1);
  }
  return JSON.stringify([...counts].sort(([a, m], [b, n]) => n - m || compareText(a, b)).map(([word]) => word));
}

async function indexPart(records: SearchRecord[]): Promise<PartFile[]> {
  const { index } = checked(await createIndex({ forceLanguage: 'en', keepIndexUrl: true }));
  if (!index) throw new Error('it made no index');
  const replies = [];
  for (const [sent, record] of records.entries()) {
    const reply = index.addHTMLFile({ url: record.url, content: recordHtml(record) });
    replies.push(reply.catch((error: unknown) => ({ errors: [errorMessage(error)] })));
    // Lets the pipe flow, so that Pagefind starts on these while the next are made.
    if (sent % 8 === 7) await setImmediate();
  }
  (await Promise.all(replies)).forEach(checked);
  const { files } = checked(await index.getFiles());
  await index.deleteIndex();
  return files
    .filter(({ path }) => !UNUSED.test(path))
    .map(({ path, content }): PartFile => {
      const prelude = Buffer.from(path === 'pagefind.js' ? OWN_FETCH : '');
      return [path.replaceAll('\\', '/'), Buffer.concat([prelude, content]).toString('base64')];
    });
}

async function indexFiles(records: SearchRecord[], cache?: PartCache): Promise<Map<string, string | Uint8Array>> {
  const parts = dealIntoParts(records).map((part, index) => ({
    part,
    folder: index === 0 ? '' : `part-${index + 1}/`,
  }));
  const files = new Map<string, string | Uint8Array>([
    [PARTS_FILE, JSON.stringify(parts.slice(1).map(({ folder }) => folder))],
  ]);
  for (const { part, folder } of parts) {
    const inputs = cache ? JSON.stringify(['search', part]) : '';
    const known = cache?.get<PartFile[]>(inputs);
    const made = known ?? (await indexPart(part));
    if (!known) cache?.set(inputs, made);
    for (const [path, base64] of made)
      if (!folder || !ENGINE.test(path)) files.set(folder + path, Buffer.from(base64, 'base64'));
  }
  return files.set(VOCABULARY_FILE, vocabularyOf(records));
}

/** The files of the search index, by their paths in its folder. Pagefind works in a process of its own meanwhile. */
export async function buildIndex(
  records: SearchRecord[],
  cache?: PartCache,
): Promise<Map<string, string | Uint8Array>> {
  // If that process dies, its wrapper never answers, and Node finds itself with nothing left to wait for.
  const { promise: abandoned, reject } = Promise.withResolvers<never>();
  const giveUp = (): void => reject(new Error('its process ended early'));
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([indexFiles(records, cache), abandoned]);
  } catch (error) {
    throw new Failure(
      `Pagefind could not index the site: ${errorMessage(error)}`,
      'Install Trackbook again, with its optional dependencies.',
    );
  } finally {
    process.off('beforeExit', giveUp);
  }
}

export async function stopIndexer(): Promise<void> {
  await close();
}
