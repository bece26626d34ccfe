import type { Exercise, Placed } from '../../track/model.ts';
import { commandsFor } from '../commands.ts';
import { hrefTo } from '../links/href.ts';
import type { RouteOf, Site } from '../model.ts';
import { childrenOf } from '../navigation.ts';
import type {
  Chip,
  ConceptLink,
  DigDeeperContent,
  ExerciseContent,
  ExerciseFacts,
  ExercisesContent,
  Link,
  Solving,
} from '../page.ts';
import { proseOn } from '../prose.ts';
import { difficultyOf, mention } from '../relations.ts';
import { paths, progressKey } from '../urls.ts';
import { cardOf, conceptLink, creditsOf, described, exerciseLink, linkTo } from './common.ts';
import { editorLink } from './editor.ts';
import { instructionsOn } from './instructions.ts';

function factsOf(exercise: Exercise): ExerciseFacts {
  return { kind: exercise.kind, difficulty: difficultyOf(exercise), beta: exercise.status === 'beta' };
}

function solvingOf(site: Site, route: RouteOf<'exercise'>): Solving {
  const { course, exercise } = route;
  const { track } = course;
  const download = (name: string): Link =>
    linkTo(site, { title: name, path: paths.download(track.slug, exercise.slug, name) });
  return {
    zip: download(`${exercise.slug}.zip`),
    commands: commandsFor(site.project.config, track, exercise),
    testFiles: [...exercise.files.tests],
    testing: track.shared.tests && proseOn(site, route, track.shared.tests, 1),
    plainFiles: ['README.md', 'HELP.md', 'HINTS.md'].map(download),
  };
}

function basedOn(site: Site, route: RouteOf<'exercise'>): Chip | undefined {
  const { source, sourceUrl } = route.exercise;
  const title = source || sourceUrl?.value;
  return title ? { title, url: sourceUrl && hrefTo(site, site.resolved.values.get(sourceUrl), route) } : undefined;
}

export function exerciseContent(site: Site, route: RouteOf<'exercise'>): ExerciseContent {
  const { course, exercise } = route;
  const concepts = (slugs: readonly Placed[]): ConceptLink[] =>
    slugs.map(({ value }) => conceptLink(site, mention(course, value)));
  const hasInstructions = exercise.instructions.length > 0 || exercise.hints !== undefined;
  return {
    kind: 'exercise',
    slug: exercise.slug,
    progressKey: progressKey(route.path),
    facts: factsOf(exercise),
    teaches: concepts(exercise.teaches),
    practises: concepts(exercise.practises),
    needs: concepts(exercise.needs),
    introduction: exercise.introduction.map((source) => proseOn(site, route, source, 1)),
    instructions: hasInstructions ? instructionsOn(site, route, exercise, 1) : undefined,
    starters: exercise.starters.map((source) => ({
      name: source.file.path.slice(exercise.folder.length + 1),
      code: proseOn(site, route, source),
    })),
    solving: solvingOf(site, route),
    editor: editorLink(site, route),
    digDeeper: childrenOf(site, route)
      .filter(({ kind }) => kind === 'dig-deeper')
      .map((child) => cardOf(site, child)),
    basedOn: basedOn(site, route),
    credits: creditsOf(exercise),
  };
}

export function digDeeperContent(site: Site, route: RouteOf<'dig-deeper'>): DigDeeperContent {
  const { course, exercise } = route;
  const { introduction, essays } = exercise.digDeeper;
  return {
    kind: 'dig-deeper',
    introduction: introduction && proseOn(site, route, introduction),
    essays: essays.map(({ kind, slug, title, blurb, snippet }) => ({
      ...linkTo(site, { title, path: paths.essay(course.track.slug, exercise.slug, kind, slug) }),
      kind,
      description: blurb,
      // A snippet is too short for a notice of its own.
      snippet: snippet && { ...proseOn(site, route, snippet, 2), notice: undefined },
    })),
    credits: creditsOf(exercise.digDeeper),
  };
}

export function exercisesContent(site: Site, { course }: RouteOf<'exercises'>): ExercisesContent {
  const exercises = course.syllabus.exercises.map((exercise) => ({
    ...exerciseLink(site, course, exercise),
    ...factsOf(exercise),
    ...described(site, exercise.blurb),
    draft: exercise.draft,
    concepts: [...exercise.teaches, ...exercise.practises].map(({ value }) => value),
  }));
  const used = new Set(exercises.flatMap(({ concepts }) => concepts));
  const inReadingOrder = new Set([...course.concepts.keys(), ...used]);
  const concepts = [...inReadingOrder]
    .filter((slug) => used.has(slug))
    .map((slug) => ({ slug, title: mention(course, slug).title }));
  const offersTransfer = !site.routes.has(paths.syllabus(course.track.slug));
  return { kind: 'exercises', exercises, concepts, offersTransfer };
}
