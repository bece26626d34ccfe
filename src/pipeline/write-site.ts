import { setImmediate } from 'node:timers/promises';
import { filesOf } from '../site/files/site-files.ts';
import { everyRoute } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { fileOf } from '../site/urls.ts';
import { digest } from '../support/hash.ts';
import { together } from '../support/together.ts';
import { renderPage } from '../theme/render.ts';
import { bytesOf } from './file-bytes.ts';
import type { RunnerOptions } from './job-runner.ts';
import { pageDigest } from './page-digest.ts';
import { indexEveryLocale } from './search-files.ts';

/** Where a site's files go, by their paths in the output. A digest is of all that a file is made from. */
export interface Destination {
  /** True when it has the file already, which then need not be made. */
  keep(file: string, digest: string): boolean;
  write(file: string, content: string | Uint8Array, digest: string): void;
}

/** Lets the other work of the write stage go on, the talk with Pagefind above all. */
const takeTurns = setImmediate;

async function writePages(site: Site, to: Destination, { cache, onProgress }: RunnerOptions): Promise<void> {
  let done = 0;
  const routes = everyRoute(site);
  for (const [path, local] of routes) {
    await takeTurns();
    const page = pageOf(local.site, local.route);
    const file = fileOf(path);
    // With no cache, nothing would remember the digest.
    const inputs = cache ? pageDigest(page) : '';
    if (!to.keep(file, inputs)) to.write(file, await renderPage(page), inputs);
    done += 1;
    onProgress?.('Writing', done, routes.size);
  }
}

async function writeFiles(site: Site, to: Destination, { cache }: RunnerOptions): Promise<void> {
  for (const { path, content } of filesOf(site)) {
    await takeTurns();
    const inputs = digest(JSON.stringify(content));
    if (!to.keep(fileOf(path), inputs)) to.write(fileOf(path), bytesOf(content, cache), inputs);
  }
}

function writeIndex(site: Site, to: Destination, { cache }: RunnerOptions): Promise<void> {
  return indexEveryLocale(site, cache, (files) => {
    for (const [path, content] of files) {
      const inputs = digest(content);
      if (!to.keep(fileOf(path), inputs)) to.write(fileOf(path), content, inputs);
    }
  });
}

/** Writes every file but the pages. */
export function writeOtherFiles(site: Site, to: Destination, options: RunnerOptions): Promise<void> {
  return together(writeIndex(site, to, options), writeFiles(site, to, options));
}

/** The write stage. Each page goes to disk as it is made, and Pagefind indexes meanwhile. */
export function writeSite(site: Site, to: Destination, options: RunnerOptions): Promise<void> {
  return together(writeOtherFiles(site, to, options), writePages(site, to, options));
}
