import type { IntegrationResolvedRoute } from 'astro';

/** Astro tries routes of the same shape in alphabetical order, so this name lets the host's own catch-all go first. */
export const ROUTE_PATTERN = '/[...zzTrackbookPath]';

const withoutEnding = (path: string): string => path.replace(/\/$|(?<=^(\/[\w-]+)?\/404)\.html$/, '');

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

/**
 * `astro dev` breaks a tie between equal patterns by their files' paths, which would put a route from node_modules first.
 * With a pattern that matches the same but is spelt otherwise, it goes by the routes' order, as a build does.
 */
export function giveWayToCatchAll(routes: IntegrationResolvedRoute[]): void {
  const ours = routes.find(({ pattern }) => pattern === ROUTE_PATTERN)?.patternRegex;
  const ties = routes.filter(
    ({ isPrerendered, patternRegex }) => isPrerendered && patternRegex.source === ours?.source,
  );
  if (ours && ties.length > 1) ours.compile(`(?:)${ours.source}`);
}
