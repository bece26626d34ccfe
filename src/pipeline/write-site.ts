import { setImmediate } from 'node:timers/promises';
import { filesOf } from '../site/files/site-files.ts';
import type { Site } from '../site/model.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { fileOf } from '../site/urls.ts';
import { renderPage } from '../theme/render.ts';
import { bytesOf } from './file-bytes.ts';
import type { RunnerOptions } from './job-runner.ts';
import { searchFiles } from './search-files.ts';

type Write = (file: string, content: string | Uint8Array) => void;

async function writePages(site: Site, write: Write, { onProgress }: RunnerOptions): Promise<void> {
  let done = 0;
  for (const route of site.routes.values()) {
    // Lets the pipe to Pagefind flow.
    await setImmediate();
    write(fileOf(route.path), await renderPage(pageOf(site, route)));
    done += 1;
    onProgress?.('Writing', done, site.routes.size);
  }
}

async function writeFiles(site: Site, write: Write, { cache }: RunnerOptions): Promise<void> {
  for (const { path, content } of filesOf(site)) {
    await setImmediate();
    write(fileOf(path), bytesOf(content, cache));
  }
}

async function writeIndex(site: Site, write: Write, { cache }: RunnerOptions): Promise<void> {
  const files = await searchFiles(site, cache);
  for (const [path, content] of files) write(fileOf(path), content);
}

/** Waits for all, so that nothing is still writing when a failure is reported. */
async function together(...work: Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(work)) if (outcome.status === 'rejected') throw outcome.reason;
}

/** Hands every file but the pages to `write`, by its path in the output. */
export function writeOtherFiles(site: Site, write: Write, options: RunnerOptions): Promise<void> {
  return together(writeIndex(site, write, options), writeFiles(site, write, options));
}

/** Hands every file of the site to `write`. Pagefind indexes meanwhile. */
export function writeSite(site: Site, write: Write, options: RunnerOptions): Promise<void> {
  return together(writeOtherFiles(site, write, options), writePages(site, write, options));
}
