import { Failure } from '../support/failure.ts';
import { decodeUrl } from '../support/text.ts';

/** `learn`, `/learn` and `/learn/` all give `/learn/`. */
export function normaliseBase(base: string): string {
  const segments = base
    .split('/')
    .filter((segment) => segment && segment !== '.')
    .map(decodeUrl);
  if (/[?#\\]|:\/\//.test(base) || segments.some((segment) => /^\.\.?$|\//.test(segment))) {
    throw new Failure(
      `"${base}" cannot be the base.`,
      'Give only a path, such as /learn/. The host belongs in --site.',
    );
  }
  return ['', ...segments.map(encodeURIComponent), ''].join('/');
}

export function parseSite(site: string): URL {
  const url = URL.parse(site);
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash) return url;
  throw new Failure(`"${site}" cannot be the site's address.`, 'Give it in full, such as https://example.org.');
}

/** Where the site is served. A path in `site` is the base, unless one is given. */
export function addressOf(site: string | undefined, base: string | undefined): { origin?: string; base: string } {
  const url = site === undefined ? undefined : parseSite(site);
  return { origin: url?.origin, base: normaliseBase(base ?? url?.pathname ?? '/') };
}
