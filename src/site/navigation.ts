// How the pages of a site stand to one another.
import type { MessageKey } from '../messages/keys.ts';
import { translator } from '../messages/translator.ts';
import type { Course, Plan, Route } from './model.ts';
import { paths } from './urls.ts';

const SHORT_LABELS: Partial<Record<Route['kind'], MessageKey>> = {
  introduction: 'concept.introduction',
  'dig-deeper': 'digDeeper.label',
  book: 'book.label',
};

export function childrenOf(plan: Plan, parent: Route | undefined): Route[] {
  return (parent && plan.children.get(parent)) ?? [];
}

export function ancestorsOf({ parent }: Route): Route[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** A short name, for where the page above is in sight. */
export function labelOf({ project }: Plan, route: Route): string {
  const key = SHORT_LABELS[route.kind];
  return key ? translator(project)(key) : route.title;
}

/** The page's own track, or the site's only one. */
export function courseAround(plan: Plan, route: Route): Course | undefined {
  return route.course ?? plan.home.course;
}

/** The top level: of the track around the page, or else every track. */
export function sectionsOf(plan: Plan, route: Route): Route[] {
  const slug = courseAround(plan, route)?.track.slug;
  const own =
    slug === undefined
      ? [...plan.courses.keys()].map(paths.track)
      : [paths.track, paths.syllabus, paths.exercises, paths.docs, paths.book].map((path) => path(slug));
  return [...own, paths.freePage('')].flatMap((path) => plan.routes.get(path) ?? []);
}

/** The section that a page is in, and the page of that section's list that it is or lies below. */
export function locate(route: Route): { section?: Route; entry?: Route } {
  const [section, entry] = [...ancestorsOf(route), route].slice(route.course ? 1 : 0);
  return { section, entry };
}

/** A concept's introduction is a tab of the concept's page, and shares its place. */
export function standingFor(route: Route): Route {
  return route.kind === 'introduction' && route.parent ? route.parent : route;
}

export function neighboursOf(plan: Plan, route: Route): { previous?: Route; next?: Route } {
  const own = standingFor(route);
  if (own.kind === 'dig-deeper') return { previous: own.parent, next: childrenOf(plan, own)[0] };
  if (own.kind === 'editor' || !own.parent || own.parent.kind === 'track') return {};
  const siblings = childrenOf(plan, own.parent);
  const index = siblings.indexOf(own);
  return { previous: siblings[index - 1], next: siblings[index + 1] };
}

/** The pages of the same slug in the site's other tracks. */
export function counterpartsOf(plan: Plan, route: Route): { course: Course; path: string }[] {
  if (route.kind === 'editor' || !('concept' in route || 'exercise' in route)) return [];
  const pathIn = ({ track }: Course): string =>
    'concept' in route
      ? paths.concept(track.slug, route.concept.slug)
      : paths.exercise(track.slug, route.exercise.slug);
  return [...plan.courses.values()]
    .map((course) => ({ course, path: pathIn(course) }))
    .filter(({ course, path }) => course !== route.course && plan.routes.has(path));
}
