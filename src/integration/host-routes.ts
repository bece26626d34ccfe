import type { IntegrationResolvedRoute } from 'astro';

/** Astro tries routes of the same shape in alphabetical order, so this name lets the host's own catch-all go first. */
export const ROUTE_PATTERN = '/[...zzTrackbookPath]';

const withoutEnding = (path: string): string => path.replace(/\/$|(?<=^\/404)\.html$/, '');

/** The value of the route's parameter for a page of the site. */
export function routeParameter(path: string): string | undefined {
  return withoutEnding(path).slice(1) || undefined;
}

/** The fixed addresses that the host has pages, endpoints or redirects for, whether prerendered or on demand. */
export class HostRoutes {
  readonly paths: Set<string>;

  constructor(routes: IntegrationResolvedRoute[] = []) {
    const own = routes.filter(({ origin }) => origin !== 'internal');
    this.paths = new Set(own.flatMap(({ pathname }) => (pathname ? withoutEnding(pathname) : [])));
  }

  has(path: string): boolean {
    return this.paths.has(withoutEnding(path));
  }
}
