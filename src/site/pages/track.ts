// The pages about a track as a whole, and the list of tracks.
import { isMessageKey } from '../../messages/catalogue.ts';
import { translator } from '../../messages/translator.ts';
import { compareText, shorten, titleFromSlug } from '../../support/text.ts';
import type { Chapter } from '../book.ts';
import { langOfName } from '../locales.ts';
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
};

/** A proper name, or a tag that Exercism does not list, has no message. */
function tagTitle(site: Site, tag: string): string {
  const key = `tag.${tag}`;
  if (isMessageKey(key)) return translator(site.project)(key);
  return TAG_TITLES[tag] ?? titleFromSlug(tag.slice(tag.indexOf('/') + 1));
}

function tagGroupsOf(site: Site, tags: string[]): TracksContent['tagGroups'] {
  const groups = Map.groupBy([...new Set(tags)].sort(compareText), (tag) => tag.slice(0, tag.indexOf('/')));
  return Array.from(groups, ([group, members]) => ({
    title: tagTitle(site, group),
    tags: members.map((tag) => ({ tag, title: tagTitle(site, tag) })),
  }));
}

export function tracksContent(site: Site): TracksContent {
  const tracks = [...site.courses.values()].map(({ track, concepts, exercises }) => ({
    ...linkTo(site, { title: track.title, path: paths.track(track.slug) }),
    slug: track.slug,
    description: shorten(track.blurb, LONGEST_BLURB),
    descriptionLang: langOfName(site.project, track.blurb),
    tags: track.tags.filter((tag) => /^[\w-]+\/[\w-]+$/.test(tag)),
    conceptCount: concepts.size,
    exerciseCount: exercises.size,
  }));
  return {
    kind: 'tracks',
    tracks,
    tagGroups: tagGroupsOf(
      site,
      tracks.flatMap(({ tags }) => tags),
    ),
  };
}

function summaryOf(site: Site, section: Route): string {
  const t = translator(site.project);
  if (section.kind === 'syllabus') return t('track.syllabusSummary', { count: section.course.concepts.size });
  if (section.kind !== 'exercises') return section.description;
  const count = section.course.exercises.size;
  const hasEditors = childrenOf(site, section).some((exercise) => editorLink(site, exercise));
  return t(hasEditors ? 'track.exercisesWithEditor' : 'track.exercisesWithoutEditor', { count });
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
      ...linkTo(site, { path: section.path, title: labelOf(site, section) }),
      description: summaryOf(site, section),
    })),
    about: track.about && proseOn(site, route, track.about, 1),
    keyFeatures: track.keyFeatures.map(({ title, content }) => ({
      title,
      titleLang: langOfName(site.project, title),
      content,
      contentLang: langOfName(site.project, content),
    })),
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
    blurbLang: langOfName(site.project, topic.blurb),
    texts: (exercise?.introduction ?? sources).map((source) => proseOn(site, book, source, 1)),
    instructions: exercise && instructionsOn(site, book, exercise, 2),
    credits: creditsOf(topic),
  };
}

export function bookContent(site: Site, route: RouteOf<'book'>): BookContent {
  return { kind: 'book', chapters: route.course.chapters.map((chapter) => chapterOf(site, route, chapter)) };
}
