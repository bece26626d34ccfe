import type { Fault } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../support/nearest.ts';
import type { Exercise } from '../../track/model.ts';
import type { Course, Plan, Route } from '../model.ts';
import { paths } from '../urls.ts';

/** The page of this site that stands for a path on exercism.org. */
export function routeAtExercismPath({ routes }: Plan, path: string): Route | undefined {
  const local = `${path}/`
    .replace(/\/+/g, '/')
    .replace(/^(\/tracks\/[^/]+\/exercises\/[^/]+)\/(approaches|articles)\/$/, '$1/dig_deeper/');
  const route = routes.get(local) ?? routes.get(local.toLowerCase());
  // Exercism's front page, search and list of docs are not this site's.
  if (route?.kind === 'free-page') return route.freePage.slug ? route : undefined;
  return route?.course && route.path !== paths.home ? route : undefined;
}

const TRACK_PAGE =
  /^\/(docs\/)?tracks\/([^/]+)\/(?:(concepts|exercises)\/)?([^/]+)(?:\/(approaches|articles|dig_deeper)(?:\/([^/]+))?)?\/?$/;

function slugsIn({ track }: Course, group: string | undefined): string[] {
  const listed = group === 'concepts' || group === 'exercises' ? track[group] : track.docs;
  return listed.map(({ slug }) => slug);
}

function missingEssay(exercise: Exercise, group: string | undefined, slug = ''): Fault {
  const slugs = exercise.digDeeper.essays.map((essay) => essay.slug);
  const [kind, otherGroup] = group === 'articles' ? ['article', 'approaches'] : ['approach', 'articles'];
  return {
    rule: 'dead-link',
    message: `The exercise ${exercise.slug} has no ${slug ? `${kind} "${slug}"` : 'approaches or articles'}.`,
    hint: slugs.includes(slug) ? `It is among the ${otherGroup}.` : didYouMean(slug, slugs, 'Mend or remove the link.'),
  };
}

/** Why a path in a track of this site has no page. Undefined for what only exercism.org has, such as solutions. */
export function explainMissingPage({ courses }: Plan, path: string): Fault | undefined {
  const [, docs, track = '', group, slug = '', below, essay] = TRACK_PAGE.exec(path) ?? [];
  const course = courses.get(track);
  if (!course || Boolean(docs) === Boolean(group)) return undefined;
  const exercise = group === 'exercises' ? course.exercises.get(slug) : undefined;
  if (exercise) return missingEssay(exercise, below, essay);
  if (group === 'exercises' && course.track.deprecated.some((other) => other.slug === slug)) {
    const message = `The exercise ${slug} is deprecated, so it has no page.`;
    return { rule: 'dead-link', message, hint: 'Link to another exercise.' };
  }
  const noun = group?.slice(0, -1) ?? 'doc';
  const slugs = slugsIn(course, group);
  if (!slugs.includes(slug)) {
    const message = `The ${track} track has no ${noun} "${slug}".`;
    return { rule: 'dead-link', message, hint: didYouMean(slug, slugs, 'Mend or remove the link.') };
  }
  if (below) return undefined;
  const message = `The ${noun} ${slug} is a draft, so readers cannot follow this link.`;
  return { rule: 'draft-link', message, hint: 'Finish the draft, or remove the link.' };
}
