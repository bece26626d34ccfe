import { gunzipSync } from 'node:zlib';
import { close, createIndex } from 'pagefind';
import { compareText } from '../support/text.ts';
import type { WeightedTerm } from './weights.ts';

/** What runs in the browser. It is the same for every index. */
export interface Engine {
  script: string;
  /** In base64. */
  wasm: string;
}

export interface PagefindIndex {
  /** In base64. */
  files: Record<string, string>;
  /** Pagefind's id for each page, in the order given. */
  ids: string[];
  engine: Engine;
}

const INDEX_FILE = /^pagefind-entry\.json$|\.pf_(meta|index)$/;
const FRAGMENT_FILE = /^fragment\/(.+)\.pf_fragment$/;
/** Pagefind keeps weights in twenty-fourths. */
const WEIGHT_STEPS = 24;
/** Lets the browser give Pagefind its files from memory. That is no public interface, so the version is pinned. */
const EXTRA_EXPORT = '\nexport { PagefindInstance };\n';

function checked<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(reply.errors.join('; '));
  return reply;
}

/** A term is only letters and digits, so it needs no escaping. */
function htmlOf(terms: WeightedTerm[]): string {
  const byWeight = Map.groupBy(terms, ({ weight }) => Math.round(weight * WEIGHT_STEPS));
  const blocks = Array.from(byWeight, ([steps, group]) => {
    const words = group.map(({ word }) => word).join(' ');
    return `<p data-pagefind-weight="${(steps / WEIGHT_STEPS).toFixed(3)}">${words}</p>`;
  });
  // Pagefind skips a page without words.
  return `<html lang="en"><body>${blocks.join('') || '<p>qx</p>'}</body></html>`;
}

function readOutput(output: { path: string; content: Uint8Array }[]): PagefindIndex {
  const index: PagefindIndex = { files: {}, ids: [], engine: { script: '', wasm: '' } };
  const files = output.map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), bytes: Buffer.from(content) }));
  for (const { path, bytes } of files.sort((a, b) => compareText(a.path, b.path))) {
    const id = FRAGMENT_FILE.exec(path)?.[1];
    if (id !== undefined) {
      const fragment = gunzipSync(bytes).toString();
      const { url } = JSON.parse(fragment.slice(fragment.indexOf('{'))) as { url: string };
      index.ids[Number(url)] = id;
    } else if (INDEX_FILE.test(path)) index.files[path] = bytes.toString('base64');
    else if (path === 'pagefind.js') index.engine.script = bytes.toString() + EXTRA_EXPORT;
    else if (path === 'wasm.en.pagefind') index.engine.wasm = bytes.toString('base64');
  }
  return index;
}

export async function indexPages(pages: WeightedTerm[][]): Promise<PagefindIndex> {
  const { index } = checked(await createIndex({ forceLanguage: 'en' }));
  if (!index) throw new Error('it made no index');
  const replies = pages.map((terms, number) => index.addHTMLFile({ url: String(number), content: htmlOf(terms) }));
  (await Promise.all(replies)).forEach(checked);
  const { files } = checked(await index.getFiles());
  await index.deleteIndex();
  return readOutput(files);
}

export async function stopPagefind(): Promise<void> {
  await close();
}
