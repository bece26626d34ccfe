import { translator } from '../../messages/translator.ts';
import { getOrCreate } from '../../support/maps.ts';
import type { Route, Site } from '../model.ts';
import { childrenOf, courseAround, labelOf, locate, sectionsOf } from '../navigation.ts';
import type { NavigationLink, SidebarItem, SidebarRecord } from '../page.ts';
import { urlOf } from '../urls.ts';
import { linkTo } from './common.ts';

/** A longer list shows only the pages around the reader, or the site would grow with the square of its size. */
const MOST_LISTED = 80;

function sectionLink(site: Site, section: Route, here: Route): NavigationLink {
  const isOverview = section.kind === 'track' && courseAround(site, here) !== undefined;
  const title = isOverview ? translator(site.project)('track.overview') : labelOf(site, section);
  const link = linkTo(site, { path: section.path, title });
  if (section === here) return { ...link, current: 'page' };
  // A lone track's home is at the site's root too.
  return section.kind === 'track' && here.kind === 'track' ? { ...link, current: 'true' } : link;
}

function groupLabel(site: Site, listed: Route): string {
  const t = translator(site.project);
  if (listed.kind === 'exercise') return t(`exercises.${listed.exercise.kind}`);
  return listed.kind === 'concept' ? t('syllabus.concepts') : (listed.parent?.title ?? '');
}

function itemOf(site: Site, route: Route): SidebarItem {
  return getOrCreate(site.shared.sidebarItems, route, () => ({ ...linkTo(site, route), draft: route.draft }));
}

export function sidebarOf(site: Site, route: Route): SidebarRecord {
  const { section, entry } = locate(route);
  // The list of exercises is that page's own content, and an editor has no room for it.
  const hasNoList = (section?.kind === 'exercises' && !entry) || route.kind === 'editor';
  const all = hasNoList ? [] : childrenOf(site, section);
  const position = entry ? all.indexOf(entry) : 0;
  const from = Math.max(0, Math.min(position - MOST_LISTED / 2, all.length - MOST_LISTED));
  const groups = Map.groupBy(all.slice(from, from + MOST_LISTED), (listed) => groupLabel(site, listed));
  return {
    sections: sectionsOf(site, route).map((other) => sectionLink(site, other, route)),
    groups: Array.from(groups, ([label, routes]) => ({ label, items: routes.map((each) => itemOf(site, each)) })),
    currentUrl: entry && urlOf(site.project, entry.path),
    moreUrl: section && all.length > MOST_LISTED ? urlOf(site.project, section.path) : undefined,
  };
}
