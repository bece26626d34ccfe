import type { Rule } from '../../diagnostics/rules.ts';
import { didYouMean } from '../../support/nearest.ts';
import type { Course, Page, Site } from '../model.ts';
import { paths } from '../urls.ts';

/** The page of this site that stands for a path on exercism.org. */
export function pageAtExercismPath(site: Site, path: string): Page | undefined {
  const local = `${path}/`
    .replace(/\/+/g, '/')
    .replace(/^(\/tracks\/[^/]+\/exercises\/[^/]+)\/(approaches|articles)\/$/, '$1/dig_deeper/');
  const page = site.pages.get(local) ?? site.pages.get(local.toLowerCase());
  // Exercism's front page, search and list of docs are not this site's.
  return (page?.course && page.path !== paths.home) || (page?.kind === 'guide' && page.guide.slug) ? page : undefined;
}

const TRACK_PAGE =
  /^\/(docs\/)?tracks\/([^/]+)\/(?:(concepts|exercises)\/)?([^/]+)(?:\/(approaches|articles|dig_deeper)(?:\/([^/]+))?)?\/?$/;

function slugsIn({ track }: Course, group: string | undefined): string[] {
  return (group === 'concepts' ? track.concepts : group === 'exercises' ? track.exercises : track.docs).map(
    ({ slug }) => slug,
  );
}

/** Why a path in a track of this site has no page. Undefined for what only exercism.org has, such as solutions. */
export function explainMissingPage(site: Site, path: string): [rule: Rule, message: string, hint: string] | undefined {
  const [, docs, track = '', group, slug = '', below, essay] = TRACK_PAGE.exec(path) ?? [];
  const course = site.courses.get(track);
  if (!course || Boolean(docs) === Boolean(group)) return undefined;
  const noun = group?.slice(0, -1) ?? 'doc';
  const exercise = group === 'exercises' ? course.exercises.get(slug) : undefined;
  if (exercise) {
    const slugs = exercise.digDeeper.essays.map((other) => other.slug);
    const kind = below === 'articles' ? 'article' : 'approach';
    const other = below === 'articles' ? 'approaches' : 'articles';
    const hint = slugs.includes(essay ?? '')
      ? `It is among the ${other}.`
      : didYouMean(essay ?? '', slugs, 'Mend or remove the link.');
    return [
      'dead-link',
      `The exercise ${slug} has no ${essay ? `${kind} "${essay}"` : 'approaches or articles'}.`,
      hint,
    ];
  }
  if (group === 'exercises' && course.track.deprecated.some((other) => other.slug === slug)) {
    return ['dead-link', `The exercise ${slug} is deprecated, so it has no page.`, 'Link to another exercise.'];
  }
  if (slugsIn(course, group).includes(slug)) {
    return below
      ? undefined
      : [
          'draft-link',
          `The ${noun} ${slug} is a draft, so readers cannot follow this link.`,
          'Finish the draft, or remove the link.',
        ];
  }
  return [
    'dead-link',
    `The ${track} track has no ${noun} "${slug}".`,
    didYouMean(slug, slugsIn(course, group), 'Mend or remove the link.'),
  ];
}
