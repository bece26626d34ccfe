import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface ServedSite {
  origin: string;
  /** The body of each file sent so far. */
  sent: Map<string, Buffer>;
}

function fileFor(root: string, url: string): string {
  const pathname = decodeURIComponent(new URL(url, 'http://127.0.0.1').pathname);
  const file = path.join(root, pathname, pathname.endsWith('/') ? 'index.html' : '');
  if (!file.startsWith(root + path.sep)) throw new Error(`${url} is outside the site.`);
  return file;
}

/** Serves a built site on loopback for as long as `use` takes. */
export async function withServedSite<T>(root: string, use: (site: ServedSite) => Promise<T>): Promise<T> {
  const sent = new Map<string, Buffer>();
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    try {
      const file = fileFor(root, request.url ?? '/');
      const body = await readFile(file);
      sent.set(file, body);
      response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  };
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use({ origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, sent });
  } finally {
    server.close().closeAllConnections();
  }
}
