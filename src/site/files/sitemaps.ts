import { uniqueBy } from '../../support/maps.ts';
import { attributes, escapeHtml } from '../../support/text.ts';
import type { Plan, Route } from '../model.ts';
import { paths, urlOf } from '../urls.ts';
import { alternatesOf, canonicalUrl, isListed } from './listings.ts';
import type { SiteFile } from './site-file.ts';

/** The protocol's limits for one file are 50,000 addresses and 50 MB, and hosts take files of 25 MB. */
const SITEMAP_LIMITS = { entries: 50_000, characters: 20_000_000 };

const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

function xml(tag: string, namespaces: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${tag} ${namespaces}>\n${entries.join('')}</${tag}>\n`;
}

/** One entry for each locale, and each names them all. */
function entriesOf(plan: Plan, route: Route): string[] {
  const links = (alternatesOf(plan, route) ?? [])
    .map(({ hreflang, url }) => `<xhtml:link${attributes({ rel: 'alternate', hreflang, href: url })}/>`)
    .join('');
  return plan.project.localeCodes.map(
    (code) => `<url><loc>${escapeHtml(canonicalUrl(plan, route, code))}</loc>${links}</url>\n`,
  );
}

function inParts(entries: string[], limits: typeof SITEMAP_LIMITS): string[][] {
  let part: string[] = [];
  const parts = [part];
  let characters = 0;
  for (const entry of entries) {
    if (part.length === limits.entries || characters + entry.length > limits.characters) {
      part = [];
      parts.push(part);
      characters = 0;
    }
    part.push(entry);
    characters += entry.length;
  }
  return parts;
}

/** sitemap.xml. When one file cannot hold every page, it is the index of those that do. */
export function sitemaps(plan: Plan, limits = SITEMAP_LIMITS): SiteFile[] {
  const { project } = plan;
  const listed = uniqueBy([...plan.routes.values()].filter(isListed), (route) => canonicalUrl(plan, route));
  const entries = listed.flatMap((route) => entriesOf(plan, route));
  const namespaces = NAMESPACE + (project.localeCodes.length > 1 ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"' : '');
  const parts = inParts(entries, limits);
  if (parts.length === 1) return [{ path: paths.sitemap, content: xml('urlset', namespaces, entries) }];

  const files = parts.map((part, index) => ({
    path: paths.sitemapPart(index + 1),
    content: xml('urlset', namespaces, part),
  }));
  const index = files.map(
    ({ path }) => `<sitemap><loc>${escapeHtml(project.origin + urlOf(project, path))}</loc></sitemap>\n`,
  );
  return [{ path: paths.sitemap, content: xml('sitemapindex', NAMESPACE, index) }, ...files];
}
