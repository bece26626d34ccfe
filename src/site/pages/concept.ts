import { teacherOf } from '../../graph/syllabus.ts';
import { hrefTo } from '../links/href.ts';
import { langOfName } from '../locales.ts';
import type { Course, RouteOf, Site } from '../model.ts';
import type { ConceptContent, ConceptLink } from '../page.ts';
import { proseOn } from '../prose.ts';
import { lessonNeighbours, type Mention, mention, practisedBy } from '../relations.ts';
import { paths, progressKey, urlOf } from '../urls.ts';
import { conceptLink, creditsOf, described, exerciseLink } from './common.ts';

function neighboursOnMap(site: Site, course: Course, slug: string): ConceptContent['neighbours'] {
  const { lessons, lessonOf } = course.syllabus;
  const lesson = lessonOf.get(slug);
  const { needs, unlocks } = lessonNeighbours(course, lesson);
  if (needs.length + unlocks.length === 0) return undefined;
  const here = lessons[lesson ?? -1]?.concepts.map((other) => mention(course, other)) ?? [];
  const links = (mentions: Mention[]): ConceptLink[] => mentions.map((each) => conceptLink(site, each));
  return { needs: links(needs), here: links(here), unlocks: links(unlocks) };
}

export function conceptContent(site: Site, route: RouteOf<'concept' | 'introduction'>): ConceptContent {
  const { course, concept } = route;
  const { slug } = concept;
  const [source] = route.sources;
  const aboutPath = paths.concept(course.track.slug, slug);
  const tabs = {
    introductionUrl: urlOf(site.project, paths.introduction(course.track.slug, slug)),
    aboutUrl: urlOf(site.project, aboutPath),
  };
  const teacher = teacherOf(course.syllabus, slug);
  return {
    kind: route.kind,
    slug,
    progressKey: progressKey(aboutPath),
    tabs: concept.about && concept.introduction && tabs,
    text: source && proseOn(site, route, source),
    links: concept.links.map(({ url, description }) => ({
      title: description || url.value,
      lang: langOfName(site.project, description),
      url: hrefTo(site, site.resolved.values.get(url), route),
    })),
    teacher: teacher && { ...exerciseLink(site, course, teacher), ...described(site, teacher.blurb) },
    practice: practisedBy(course, slug).map((exercise) => exerciseLink(site, course, exercise)),
    neighbours: neighboursOnMap(site, course, slug),
    credits: creditsOf(concept),
  };
}
