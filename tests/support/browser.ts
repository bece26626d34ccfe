import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { lookup } from 'mrmime';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { ROOT } from './cli.ts';
import { read } from './fixture.ts';

/** The very policies that the manual gives: one for reading, and one that also lets the editor run tests. */
export const [POLICY, EDITOR_POLICY] = read(ROOT, 'docs/manual/deploying.md').match(
  /(?<=^Content-Security-Policy: ).+$/gm,
)!;

/** A file server that knows nothing of Trackbook, with the site below `base`. */
export async function servePlainly(folder: string, base = '/', policy = POLICY) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const file = path.join(
      folder,
      decodeURIComponent(pathname).slice(base.length),
      pathname.endsWith('/') ? 'index.html' : '',
    );
    const content = pathname.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined;
    response.writeHead(content ? 200 : 404, {
      'content-type': lookup(file) ?? 'application/octet-stream',
      ...(policy && { 'content-security-policy': policy }),
    });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => void server.close().closeAllConnections(),
  };
}

/** Gives a test file a browser. A page's uncaught error, or a breach of the policy, fails the test. */
export function useBrowser() {
  let browser: Browser;
  let faults: string[] = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  return async function open(
    url: string,
    options: BrowserContextOptions = {},
    prepare?: (page: Page) => Promise<unknown>,
  ) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    context.setDefaultTimeout(20_000);
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto(url);
    return page;
  };
}

export const eventually = <Value>(get: () => Value | Promise<Value>) => expect.poll(get, { timeout: 20_000 });
