import type { TextSection } from '../markdown/document.ts';
import { anchorsOf } from '../site/anchors.ts';
import { documentOf } from '../site/documents.ts';
import type { Plan, Route } from '../site/model.ts';
import { childrenOf } from '../site/navigation.ts';
import { paths, urlOf } from '../site/urls.ts';
import { getOrCreate } from '../support/maps.ts';
import type { Source } from '../track/source.ts';
import type { Kind } from './kinds.ts';

/** A heading's `link` leads to it from the record's `url`. */
type LinkedSection = TextSection & { link?: string };

export interface SearchRecord {
  url: string;
  title: string;
  description: string;
  kind: Kind;
  track: string;
  /** Where the page stands, as shown beside it. */
  context: string;
  sections: LinkedSection[];
}

/** The kinds of page that are searched, and the kind of result that each gives. */
const RESULT_KINDS: Partial<Record<Route['kind'], Kind>> = {
  concept: 'concept',
  exercise: 'exercise',
  'dig-deeper': 'approach',
  approach: 'approach',
  article: 'article',
  track: 'doc',
  doc: 'doc',
  help: 'doc',
  'free-page': 'guide',
};

/** Never hints, which an excerpt would give away, nor what every exercise repeats. */
function searchedSources(route: Route): Source[] {
  if (route.kind === 'exercise') return [...route.exercise.introduction, ...route.exercise.instructions];
  if (route.kind === 'dig-deeper')
    return route.sources.filter((source) => source === route.exercise.digDeeper.introduction);
  return route.sources.filter(({ wrapped }) => !wrapped);
}

function sectionsOf(plan: Plan, route: Route, linkPrefix = ''): LinkedSection[] {
  return searchedSources(route).flatMap((source) =>
    documentOf(plan.documents, source).sections.map((section) => {
      const id = section.name === undefined ? undefined : anchorsOf(plan, route).findIn(source, section.name);
      return id === undefined ? section : { ...section, link: `${linkPrefix}#${encodeURIComponent(id)}` };
    }),
  );
}

/** A concept's own text, and then whatever its introduction says besides. */
function conceptSections(plan: Plan, route: Route): LinkedSection[] {
  const own = sectionsOf(plan, route);
  const known = new Set(own.filter(({ kind }) => kind !== 'heading').map(({ text }) => text));
  const link = 'introduction/';
  const extra = childrenOf(plan, route)
    .flatMap((introduction) => sectionsOf(plan, introduction, link))
    .filter(({ text }) => !known.has(text));
  return extra.length > 0 ? [...own, { kind: 'heading', text: 'Introduction', code: [], link }, ...extra] : own;
}

/** One record a page, but one for both pages of a concept. Text that a concept has is indexed there alone. */
export function searchRecords(plan: Plan): SearchRecord[] {
  // Concepts come before exercises among the pages, so a track's set is whole by the time it is used.
  const conceptTexts = new Map<string, Set<string>>();
  return [...plan.routes.values()].flatMap((route) => {
    const kind = RESULT_KINDS[route.kind];
    if (!kind || route.path === paths.home) return [];
    const track = route.course?.track.slug ?? '';
    const taught = getOrCreate(conceptTexts, track, () => new Set<string>());
    let sections = route.kind === 'concept' ? conceptSections(plan, route) : sectionsOf(plan, route);
    if (route.kind === 'concept') for (const { text } of sections) taught.add(text);
    if (route.kind === 'exercise') sections = sections.filter(({ text }) => !taught.has(text));

    const context = [route.course?.track.title, 'essay' in route && route.exercise.title].filter(Boolean).join(' › ');
    const { title, description } = route;
    return { url: urlOf(plan.project, route.path), title, description, kind, track, context, sections };
  });
}
