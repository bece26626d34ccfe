import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../tests/support/chromium.ts';
import { withServedSite } from './serve.ts';

/** A dev server may compile a page only when it is first asked for. */
const TIMEOUT_MS = 120_000;

function isRemote(url: URL): boolean {
  return url.hostname !== '127.0.0.1';
}

/** Gives `use` a page in a new browser, which has nothing cached and reaches only loopback. */
export async function withPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launchChromium({ prefersShell: false });
  try {
    const context = await browser.newContext({ serviceWorkers: 'block' });
    context.setDefaultNavigationTimeout(TIMEOUT_MS);
    await context.route(isRemote, (route) => route.abort());
    await context.routeWebSocket(isRemote, (socket) => socket.close());
    return await use(await context.newPage());
  } finally {
    await browser.close();
  }
}

/** Waits for the network to rest, so that what a page loads when idle is included. */
export async function visit(page: Page, url: string): Promise<void> {
  const response = await page.goto(url, { waitUntil: 'networkidle' });
  if (!response?.ok()) throw new Error(`${url} answered with status ${response?.status()}.`);
}

/** The gzipped bytes of all that a first visit to one page loads from a built site. */
export function pageWeight(root: string, pathname: string): Promise<number> {
  return withServedSite(root, async ({ origin, sent }) => {
    await withPage((page) => visit(page, origin + pathname));
    return [...sent.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  });
}
