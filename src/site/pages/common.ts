// The small records that many kinds of page hold.
import type * as model from '../../track/model.ts';
import { langOfName } from '../locales.ts';
import type { Course, Route, Site } from '../model.ts';
import type { Card, ConceptLink, Credits, Link, Person } from '../page.ts';
import type { Mention } from '../relations.ts';
import { paths, profileUrl, progressKey, urlOf } from '../urls.ts';

export function linkTo(site: Site, { path, title }: { path: string; title: string }): Link {
  return {
    title,
    url: urlOf(site.project, path),
    progressKey: progressKey(path),
    lang: langOfName(site.project, title),
  };
}

export function cardOf(site: Site, route: Route): Card {
  return { ...linkTo(site, route), ...described(site, route.description) };
}

export function described(site: Site, description: string): Pick<Card, 'description' | 'descriptionLang'> {
  return { description, descriptionLang: langOfName(site.project, description) };
}

export function exerciseLink(site: Site, { track }: Course, { slug, title }: model.Exercise): Link {
  return linkTo(site, { title, path: paths.exercise(track.slug, slug) });
}

export function conceptLink(site: Site, { slug, title, blurb, draft, path }: Mention): ConceptLink {
  const blurbLang = langOfName(site.project, blurb);
  return { slug, title, blurb, blurbLang, draft, ...(path && linkTo(site, { title, path })) };
}

export function creditsOf({ authors, contributors }: model.Credits): Credits {
  const person = (name: string): Person => ({ name, url: profileUrl(name) });
  return { authors: authors.map(person), contributors: contributors.map(person) };
}

/** The pages that a learner goes through in order: the book's chapters, or the exercises of a track without any. */
export function stepsOf(site: Site, course: Course): Link[] {
  if (course.chapters.length > 0) return course.chapters.map((chapter) => linkTo(site, chapter));
  return course.syllabus.exercises.map((exercise) => exerciseLink(site, course, exercise));
}
