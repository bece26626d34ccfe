import { setImmediate } from 'node:timers/promises';
import { stopIndexer } from '../search/indexer.ts';
import { filesOf } from '../site/files/site-files.ts';
import type { Site } from '../site/model.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { fileOf } from '../site/urls.ts';
import { renderPage } from '../theme/render.ts';
import { bytesOf } from './file-bytes.ts';
import type { RunnerOptions } from './job-runner.ts';
import { searchFiles } from './search-files.ts';

type Write = (file: string, content: string | Uint8Array) => void;

async function writePagesAndFiles(site: Site, write: Write, { onProgress, cache }: RunnerOptions): Promise<void> {
  let done = 0;
  for (const route of site.routes.values()) {
    // Lets the pipe to Pagefind flow.
    await setImmediate();
    write(fileOf(route.path), await renderPage(pageOf(site, route)));
    done += 1;
    onProgress?.('Writing', done, site.routes.size);
  }
  for (const { path, content } of filesOf(site)) {
    await setImmediate();
    write(fileOf(path), bytesOf(content, cache));
  }
}

/** Hands every file of the site to `write`, by its path in the output. Pagefind indexes meanwhile. */
export async function writeSite(site: Site, write: Write, options: RunnerOptions): Promise<void> {
  const indexing = searchFiles(site, options.cache);
  const outcomes = await Promise.allSettled([writePagesAndFiles(site, write, options), indexing]);
  await stopIndexer();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  for (const [path, content] of await indexing) write(fileOf(path), content);
}
