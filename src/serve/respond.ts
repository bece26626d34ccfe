import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { isLocaleCode } from '../messages/locales.ts';
import { fileOf, hrefOf, paths } from '../site/urls.ts';
import { decodeUrl } from '../support/text.ts';

/** A site as a server sees it, built or live. */
export interface Servable {
  base: string;
  read(path: string): Promise<string | Uint8Array | undefined>;
  /** A live site keeps this response open, and writes to it whenever the site changes. */
  subscribe?(response: ServerResponse): void;
}

/** The path on the site that a request names; undefined outside the base. */
export function sitePath(request: IncomingMessage, base: string): string | undefined {
  const path = decodeUrl((request.url ?? '/').replace(/\?.*/s, ''));
  const prefix = decodeUrl(base);
  return path.startsWith(prefix) ? path.slice(prefix.length - 1).replace(/(?<=\/)index\.html$/, '') : undefined;
}

export function send(response: ServerResponse, status: number, path: string, content: string | Uint8Array): void {
  // Markdown is sent as plain text, which a browser shows and does not download.
  const type = path.endsWith('.md') ? 'text/plain' : (lookup(fileOf(path)) ?? 'application/octet-stream');
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'content-length': Buffer.byteLength(content),
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(content);
}

/** Answers as a static host would. False when the site has nothing at that address. */
export async function respond(site: Servable, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const [pathname = '', query] = (request.url ?? '/').split(/(?=\?)/, 2);
  const redirect = (location: string): true => {
    response.writeHead(302, { location: location + (query ?? '') }).end();
    return true;
  };
  const path = sitePath(request, site.base);
  if (path === undefined) return (pathname === '/' || `${pathname}/` === site.base) && redirect(site.base);
  if (path === paths.liveEvents && site.subscribe) {
    site.subscribe(response);
    return true;
  }
  const content = await site.read(path);
  if (content !== undefined) {
    send(response, 200, path, content);
    return true;
  }
  return !path.endsWith('/') && (await site.read(`${path}/`)) !== undefined && redirect(hrefOf(site.base, `${path}/`));
}

/** Answers every request, with the site's own page for one that it has nothing for. */
export async function handle(site: Servable, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (await respond(site, request, response)) return;
  const [, first = ''] = (sitePath(request, site.base) ?? '').split('/');
  const local = isLocaleCode(first) ? await site.read(`/${first}${paths.notFound}`) : undefined;
  send(response, 404, paths.notFound, local ?? (await site.read(paths.notFound)) ?? 'Not found');
}
