import type { Page, Site } from './model.ts';
import { paths } from './urls.ts';

export interface NavigationGroup {
  label: string;
  pages: Page[];
}

/** A longer list shows only the pages around the reader, or the site would grow with the square of its size. */
const MOST_LISTED = 80;

const childrenOfSite = new WeakMap<Site, Map<Page | undefined, Page[]>>();

export function childrenOf(site: Site, parent: Page | undefined): Page[] {
  if (!childrenOfSite.has(site))
    childrenOfSite.set(
      site,
      Map.groupBy(site.pages.values(), (page) => page.parent),
    );
  return (parent && childrenOfSite.get(site)!.get(parent)) ?? [];
}

export function ancestorsOf({ parent }: Page): Page[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** A short name, for where the page above is in sight. */
export function labelOf(page: Page): string {
  const labels: Partial<Record<Page['kind'], string>> = {
    introduction: 'Introduction',
    'dig-deeper': 'Dig deeper',
    book: 'Book',
  };
  return labels[page.kind] ?? page.title;
}

/** The top level: of the page's track, or of the only track, or else every track. */
export function sectionsOf(site: Site, page: Page): Page[] {
  const slug = page.course?.track.slug ?? (site.courses.size === 1 ? site.courses.keys().next().value : undefined);
  const own =
    slug === undefined
      ? [...site.courses.keys()].map(paths.track)
      : [paths.track, paths.syllabus, paths.exercises, paths.docs, paths.book].map((path) => path(slug));
  return [...own, paths.guide('')].flatMap((path) => site.pages.get(path) ?? []);
}

/** The section that a page is in, and the page of that section's list that it is or lies below. */
function locate(page: Page): { section?: Page; entry?: Page } {
  const [section, entry] = [...ancestorsOf(page), page].slice(page.course ? 1 : 0);
  return { section, entry };
}

export function sidebarOf(
  site: Site,
  page: Page,
): { groups: NavigationGroup[]; section?: Page; entry?: Page; shortened: boolean } {
  const { section, entry } = locate(page);
  const all = section?.kind === 'exercises' && !entry ? [] : childrenOf(site, section);
  const from = Math.max(0, Math.min(all.indexOf(entry!) - MOST_LISTED / 2, all.length - MOST_LISTED));
  const label = (listed: Page): string => {
    if (listed.kind === 'exercise')
      return listed.exercise.kind === 'concept' ? 'Concept exercises' : 'Practice exercises';
    return listed.kind === 'concept' ? 'Concepts' : section!.title;
  };
  const groups = Array.from(Map.groupBy(all.slice(from, from + MOST_LISTED), label), ([name, pages]) => ({
    label: name,
    pages,
  }));
  return { groups, section, entry, shortened: all.length > MOST_LISTED };
}

export function neighboursOf(site: Site, page: Page): { previous?: Page; next?: Page } {
  const own = page.kind === 'introduction' ? page.parent! : page;
  if (own.kind === 'dig-deeper') return { previous: own.parent, next: childrenOf(site, own)[0] };
  if (!own.parent || own.parent.kind === 'track') return {};
  const siblings = childrenOf(site, own.parent);
  const index = siblings.indexOf(own);
  return { previous: siblings[index - 1], next: siblings[index + 1] };
}

/** The pages of the same slug in the site's other tracks. */
export function counterpartsOf(site: Site, page: Page): Page[] {
  const pathIn = (track: string): string =>
    'concept' in page
      ? paths.concept(track, page.concept.slug)
      : 'exercise' in page
        ? paths.exercise(track, page.exercise.slug)
        : '';
  return [...site.courses.keys()].flatMap((track) =>
    track === page.course?.track.slug ? [] : (site.pages.get(pathIn(track)) ?? []),
  );
}
