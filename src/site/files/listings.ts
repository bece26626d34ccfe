// The site as programs read it: search engines and language models.
import { oneLine } from '../../support/text.ts';
import type { Plan, Route } from '../model.ts';
import type { HeadRecord } from '../page.ts';
import { paths, urlOf } from '../urls.ts';

const LLMS_GROUPS: Partial<Record<Route['kind'], string>> = {
  concept: 'concepts',
  exercise: 'exercises',
  doc: 'docs',
  book: 'book',
  'free-page': 'Guides',
};

export function isListed({ kind, draft }: Route): boolean {
  return !draft && kind !== 'search' && kind !== 'not-found' && kind !== 'editor';
}

/** With the host when that is known. A lone track's home has two addresses, and the longer one outlasts a second track. */
export function canonicalUrl({ project }: Plan, route: Route, locale?: string): string {
  const path = route.kind === 'track' ? paths.track(route.course.track.slug) : route.path;
  return (project.origin ?? '') + urlOf(project, path, locale);
}

/** The page in each language, on a site with translations. */
export function alternatesOf(plan: Plan, route: Route): HeadRecord['alternates'] {
  const { localeCodes } = plan.project;
  if (localeCodes.length === 1 || route.kind === 'not-found') return undefined;
  const alternates = localeCodes.map((code) => ({ hreflang: code, url: canonicalUrl(plan, route, code) }));
  return [...alternates, { hreflang: 'x-default', url: canonicalUrl(plan, route, 'en') }];
}

export function robots({ project }: Plan, sitemaps = [paths.sitemap]): string {
  const lines = sitemaps.map((path) => `Sitemap: ${project.origin}${urlOf(project, path)}\n`);
  return `User-agent: *\nAllow: /\n\n${lines.join('')}`;
}

export function llms(plan: Plan): string {
  const line = (text: string): string => oneLine(text).replace(/[\\[\]<]/g, '\\$&');
  // A bracket would end the link.
  const address = (route: Route): string => canonicalUrl(plan, route).replaceAll('(', '%28').replaceAll(')', '%29');
  const item = (route: Route): string =>
    `- [${line(route.title)}](${address(route)})${route.description && `: ${line(route.description)}`}\n`;
  const listed = [...plan.routes.values()].filter((route) => isListed(route) && route.kind in LLMS_GROUPS);
  const groups = Map.groupBy(listed, ({ course, kind }) => `${course?.track.title ?? ''} ${LLMS_GROUPS[kind]}`.trim());
  const sections = Array.from(groups, ([heading, routes]) => `\n## ${line(heading)}\n\n${routes.map(item).join('')}`);
  return `# ${line(plan.title)}\n\n> ${line(plan.home.description)}\n${sections.join('')}`;
}
