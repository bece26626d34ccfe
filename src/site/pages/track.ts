// The pages about a track as a whole, and the list of tracks.
import { compareText, plural, shorten, titleFromSlug } from '../../support/text.ts';
import type { Chapter } from '../book.ts';
import type { Route, RouteOf, Site } from '../model.ts';
import { childrenOf, labelOf, sectionsOf } from '../navigation.ts';
import type { BookChapter, BookContent, HelpContent, TrackContent, TracksContent } from '../page.ts';
import { proseOn } from '../prose.ts';
import { paths } from '../urls.ts';
import { creditsOf, linkTo, stepsOf } from './common.ts';
import { editorLink } from './editor.ts';
import { instructionsOn } from './instructions.ts';

const LONGEST_BLURB = 140;
/** The tags of Exercism's list whose slugs do not spell their names. */
const TAG_TITLES: Record<string, string | undefined> = {
  'platform/ios': 'iOS',
  'platform/mac': 'macOS',
  'runtime/beam': 'BEAM',
  'runtime/clr': 'CLR',
  'runtime/jvm': 'JVM',
  'used_for/guis': 'GUIs',
};

function tagGroupsOf(tags: string[]): TracksContent['tagGroups'] {
  const groups = Map.groupBy([...new Set(tags)].sort(compareText), (tag) => tag.slice(0, tag.indexOf('/')));
  return Array.from(groups, ([group, members]) => ({
    title: titleFromSlug(group),
    tags: members.map((tag) => ({ tag, title: TAG_TITLES[tag] ?? titleFromSlug(tag.slice(group.length + 1)) })),
  }));
}

export function tracksContent(site: Site): TracksContent {
  const tracks = [...site.courses.values()].map(({ track, concepts, exercises }) => ({
    ...linkTo(site, { title: track.title, path: paths.track(track.slug) }),
    slug: track.slug,
    description: shorten(track.blurb, LONGEST_BLURB),
    tags: track.tags.filter((tag) => /^[\w-]+\/[\w-]+$/.test(tag)),
    conceptCount: concepts.size,
    exerciseCount: exercises.size,
  }));
  return { kind: 'tracks', tracks, tagGroups: tagGroupsOf(tracks.flatMap(({ tags }) => tags)) };
}

function summaryOf(site: Site, section: Route): string {
  if (section.kind === 'syllabus')
    return `${plural(section.course.concepts.size, 'concept')} on a map, in an order to read them in.`;
  if (section.kind !== 'exercises') return section.description;
  const count = plural(section.course.exercises.size, 'exercise');
  const hasEditors = childrenOf(site, section).some((exercise) => editorLink(site, exercise));
  return hasEditors
    ? `${count} to solve in the browser or on your own machine.`
    : `${count} to read here and solve on your own machine.`;
}

export function trackContent(site: Site, route: RouteOf<'track'>): TrackContent {
  const { track } = route.course;
  const sections = sectionsOf(site, route).filter(({ kind }) => kind !== 'track');
  return {
    kind: 'track',
    language: track.title,
    steps: stepsOf(site, route.course),
    snippet: track.snippet && proseOn(site, route, track.snippet),
    sections: sections.map((section) => ({
      ...linkTo(site, { path: section.path, title: labelOf(section) }),
      description: summaryOf(site, section),
    })),
    about: track.about && proseOn(site, route, track.about, 1),
    keyFeatures: track.keyFeatures.map(({ title, content }) => ({ title, content })),
  };
}

export function helpContent(site: Site, route: RouteOf<'help'>): HelpContent {
  const parts = (['tests', 'help', 'debug', 'representations'] as const).flatMap((name) => {
    const source = route.course.track.shared[name];
    return source ? { name, text: proseOn(site, route, source, 1) } : [];
  });
  return { kind: 'help', parts };
}

function chapterOf(site: Site, book: Route, { id, title, sources, concept, exercise }: Chapter): BookChapter {
  const topic = concept ?? exercise;
  return {
    kind: exercise ? 'exercise' : 'concept',
    id,
    title,
    blurb: topic.blurb,
    texts: (exercise?.introduction ?? sources).map((source) => proseOn(site, book, source, 1)),
    instructions: exercise && instructionsOn(site, book, exercise, 2),
    credits: creditsOf(topic),
  };
}

export function bookContent(site: Site, route: RouteOf<'book'>): BookContent {
  return { kind: 'book', chapters: route.course.chapters.map((chapter) => chapterOf(site, route, chapter)) };
}
