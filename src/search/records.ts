import { anchorsOf } from '../site/anchors.ts';
import { documentOf } from '../site/documents.ts';
import type { Plan, Route } from '../site/model.ts';
import { childrenOf, courseAround } from '../site/navigation.ts';
import { paths, urlOf } from '../site/urls.ts';
import type { Source } from '../track/source.ts';
import type { SearchRecord, Section } from './format.ts';
import type { Kind } from './kinds.ts';

export interface TrackRecords {
  /** Empty for the free pages of a site of several tracks. */
  slug: string;
  title: string;
  records: SearchRecord[];
  /** For a page that every locale shows in English, the record by which it is indexed once for them all. */
  common?: Map<SearchRecord, SearchRecord>;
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

function sectionsOf(plan: Plan, route: Route): Section[] {
  const pageUrl = urlOf(plan.project, route.path);
  return searchedSources(route).flatMap((source) =>
    documentOf(plan.documents, source).sections.map(({ kind, text, code, name }) => {
      const id = name === undefined ? undefined : anchorsOf(plan, route).findIn(source, name);
      const url = id === undefined ? undefined : `${pageUrl}#${encodeURIComponent(id)}`;
      return { kind, text, code: code.length > 0 ? code : undefined, url };
    }),
  );
}

/** A concept's own text, and then whatever its introduction says besides. */
function conceptSections(plan: Plan, route: Route): Section[] {
  const own = sectionsOf(plan, route);
  const known = new Set(own.filter(({ kind }) => kind !== 'heading').map(({ text }) => text));
  const extra = childrenOf(plan, route).flatMap((introduction): Section[] => {
    const sections = sectionsOf(plan, introduction).filter(({ text }) => !known.has(text));
    // A heading without words leads to the other page, and gives nothing to match.
    const start: Section = { kind: 'heading', text: '', url: urlOf(plan.project, introduction.path) };
    return sections.length > 0 ? [start, ...sections] : [];
  });
  return [...own, ...extra];
}

function slugOf(route: Route): string | undefined {
  if (route.kind === 'concept') return route.concept.slug;
  return route.kind === 'exercise' ? route.exercise.slug : undefined;
}

/** One record a page, but one for both pages of a concept. Text that a concept has is indexed there alone. */
function recordsOf(plan: Plan, routes: Route[]): SearchRecord[] {
  // Concepts come before exercises among the pages, so this is whole by the time it is used.
  const taught = new Set<string>();
  return routes.flatMap((route) => {
    const kind = RESULT_KINDS[route.kind];
    if (!kind || route.path === paths.home) return [];
    let sections = route.kind === 'concept' ? conceptSections(plan, route) : sectionsOf(plan, route);
    if (route.kind === 'concept') for (const { text } of sections) taught.add(text);
    if (route.kind === 'exercise') sections = sections.filter(({ text }) => !taught.has(text));
    return {
      url: urlOf(plan.project, route.path),
      title: route.title,
      description: route.description,
      kind,
      slug: slugOf(route),
      trackTitle: route.course?.track.title,
      exerciseTitle: 'essay' in route || route.kind === 'dig-deeper' ? route.exercise.title : undefined,
      sections,
    };
  });
}

/** Approaches and articles can be half of a track's text. Less their addresses, they are the same in every locale. */
function commonRecords(plan: Plan, routes: Route[], records: SearchRecord[]): TrackRecords['common'] {
  if (plan.project.localeCodes.length === 1) return undefined;
  const byUrl = new Map(records.map((record) => [record.url, record]));
  const common = new Map<SearchRecord, SearchRecord>();
  for (const route of routes) {
    const record = byUrl.get(urlOf(plan.project, route.path));
    if (!record || !('essay' in route)) continue;
    const sections = record.sections.map((section) => ({ ...section, url: undefined }));
    common.set(record, { ...record, url: route.path, exerciseTitle: route.exercise.slug, sections });
  }
  return common;
}

/** The pages to search, track by track. On a site of one track, the free pages are searched with it. */
export function searchRecords(plan: Plan): TrackRecords[] {
  const byTrack = Map.groupBy(plan.routes.values(), (route) => courseAround(plan, route)?.track);
  const tracks = Array.from(byTrack, ([track, routes]) => {
    const records = recordsOf(plan, routes);
    return {
      slug: track?.slug ?? '',
      title: track?.title ?? '',
      records,
      common: commonRecords(plan, routes, records),
    };
  });
  return tracks.filter(({ records }) => records.length > 0);
}
