import type { Fault } from '../../diagnostics/diagnostic.ts';
import { decodeUrl, shorten } from '../../support/text.ts';

/** What an author's address points at. `path` and `anchor` are decoded. */
export type Address =
  | { kind: 'empty' | 'unsafe' }
  | { kind: 'external'; href: string }
  | { kind: 'exercism'; path: string; query: string; anchor: string; href: string }
  | { kind: 'relative'; path: string; query: string; anchor: string };

const SAFE_PROTOCOLS = /^(https?|mailto|tel|ircs?|xmpp|s?ftp|matrix):$/;
const EXERCISM_HOST = /^(www\.)?exercism\.(org|io)$/;
/** Most addresses are like this, and need no parsing. */
const PLAIN_EXTERNAL = /^https:\/\/(?:[a-z\d]+\.)+[a-z]+\/[!-~]*$/;

export function readAddress(written: string): Address {
  if (PLAIN_EXTERNAL.test(written) && !written.toLowerCase().includes('exercism.'))
    return { kind: 'external', href: written };
  // Browsers ignore these characters, so they must not hide a scheme.
  const url = written
    .replace(/[\t\n\r]/g, '')
    .replace(/^[\p{Cc} ]+| +$/gu, '')
    .replace(/^(?:"|%22)(https?:.*)(?:"|%22)$/, '$1');
  if (!url) return { kind: 'empty' };
  if (!/^([a-z][a-z\d+.-]*:|[/\\])/i.test(url)) {
    const [, path = '', query = '', anchor = ''] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(url) ?? [];
    return { kind: 'relative', path: decodeUrl(path), query, anchor: decodeUrl(anchor) };
  }
  const parsed = URL.parse(url, 'https://exercism.org/');
  if (!parsed || !SAFE_PROTOCOLS.test(parsed.protocol)) return { kind: 'unsafe' };
  const { protocol, host, pathname, search, hash } = parsed;
  if (!protocol.startsWith('http') || !EXERCISM_HOST.test(host)) {
    return { kind: 'external', href: /^(https?:\/\/|(?!http)[a-z]+:)/i.test(url) ? url : parsed.href };
  }
  const href = `https://exercism.org${pathname}${search}${hash}`;
  return { kind: 'exercism', path: decodeUrl(pathname), query: search, anchor: decodeUrl(hash.slice(1)), href };
}

export function unusableLink(kind: 'empty' | 'unsafe', url: string): Fault {
  if (kind === 'empty')
    return { rule: 'dead-link', message: 'This link has no address.', hint: 'Put one between the parentheses.' };
  const message = `${shorten(url, 60)} is not a safe web address, so it is not linked.`;
  return { rule: 'unsafe-url', message, hint: 'Use an address that starts with https://.' };
}
