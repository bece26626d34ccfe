import { formatMessage } from '../practice/format-message.ts';
import { EDITOR_MESSAGES } from '../practice/messages.ts';
import type { Runtimes } from '../project/runtimes.ts';
import type { Concept, Exercise } from '../track/model.ts';
import type { Source } from '../track/source.ts';
import type { Course, Route } from './model.ts';
import { paths } from './urls.ts';

const written = (...sources: (Source | undefined)[]): Source[] => sources.filter((source) => source !== undefined);

function conceptRoutes(course: Course, concept: Concept, parent: Route): Route[] {
  const { slug, title, blurb: description, draft, about, introduction } = concept;
  const shared = { course, concept, title, description, draft };
  const main = about ?? introduction;
  const route: Route = {
    ...shared,
    kind: 'concept',
    path: paths.concept(course.track.slug, slug),
    sources: written(main),
    edit: main?.file,
    parent,
  };
  if (!about || !introduction) return [route];
  const path = paths.introduction(course.track.slug, slug);
  return [
    route,
    { ...shared, kind: 'introduction', path, sources: [introduction], edit: introduction.file, parent: route },
  ];
}

function digDeeperRoutes(course: Course, exercise: Exercise, parent: Route): Route[] {
  const { introduction, essays } = exercise.digDeeper;
  if (!introduction && essays.length === 0) return [];
  const track = course.track.slug;
  const shared = { course, exercise, draft: exercise.draft };
  const overview: Route = {
    ...shared,
    kind: 'dig-deeper',
    path: paths.digDeeper(track, exercise.slug),
    title: `Dig deeper into ${exercise.title}`,
    description: `Ways to solve ${exercise.title}, and what sets them apart.`,
    sources: written(introduction, ...essays.map(({ snippet }) => snippet)),
    edit: introduction?.file,
    parent,
  };
  const essayRoutes = essays.map((essay): Route => ({
    ...shared,
    kind: essay.kind,
    essay,
    path: paths.essay(track, exercise.slug, essay.kind, essay.slug),
    title: essay.title,
    description: essay.blurb,
    sources: [essay.content],
    edit: essay.content.file,
    parent: overview,
  }));
  return [overview, ...essayRoutes];
}

function editorRoutes(course: Course, exercise: Exercise, parent: Route, runtimes: Runtimes): Route[] {
  const { workspace, introduction, instructions, hints } = exercise;
  if (!workspace || !(workspace.language in runtimes.installed)) return [];
  const route: Route = {
    kind: 'editor',
    course,
    exercise,
    workspace,
    path: paths.editor(course.track.slug, exercise.slug),
    title: formatMessage(EDITOR_MESSAGES.pageTitle, { exercise: exercise.title }),
    description: '',
    draft: exercise.draft,
    sources: written(...introduction, ...instructions, hints),
    parent,
  };
  return [route];
}

function exerciseRoutes(course: Course, exercise: Exercise, parent: Route, runtimes: Runtimes): Route[] {
  const { introduction, instructions, hints, starters } = exercise;
  const route: Route = {
    kind: 'exercise',
    course,
    exercise,
    path: paths.exercise(course.track.slug, exercise.slug),
    title: exercise.title,
    description: exercise.blurb,
    draft: exercise.draft,
    sources: written(...introduction, ...instructions, hints, ...starters, course.track.shared.tests),
    edit: (instructions[0] ?? introduction[0])?.file,
    parent,
  };
  return [route, ...editorRoutes(course, exercise, route, runtimes), ...digDeeperRoutes(course, exercise, route)];
}

function docRoutes(course: Course, parent: Route): Route[] {
  return course.track.docs.map((doc) => ({
    kind: 'doc',
    course,
    doc,
    path: paths.doc(course.track.slug, doc.slug),
    title: doc.title,
    description: doc.blurb,
    draft: false,
    sources: [doc.content],
    edit: doc.content.file,
    parent,
  }));
}

/** A track's pages in reading order, from its home. A section with nothing in it has no page. */
export function courseRoutes(course: Course, runtimes: Runtimes): [home: Route, ...others: Route[]] {
  const { track, syllabus } = course;
  const { slug, title: language } = track;
  const home: Route = {
    kind: 'track',
    course,
    path: paths.track(slug),
    title: language,
    description: track.blurb,
    draft: false,
    sources: written(track.about, track.snippet),
    edit: track.about?.file,
  };
  const section = (
    kind: 'syllabus' | 'exercises' | 'docs' | 'help' | 'book',
    title: string,
    description: string,
    sources: Source[] = [],
  ): Route => ({ kind, course, path: paths[kind](slug), title, description, draft: false, sources, parent: home });

  const concepts = section('syllabus', 'Syllabus', `The concepts of ${language}, and how each builds on the others.`);
  const exercises = section('exercises', 'Exercises', `Every exercise of the ${language} track.`);
  const docs = section('docs', 'Docs', `Setting up, testing and reading further in ${language}.`);
  const help = section(
    'help',
    'Help with exercises',
    'Running the tests, and what to do when you are stuck.',
    written(...Object.values(track.shared)),
  );
  const book = section(
    'book',
    `The ${language} book`,
    'The whole syllabus in reading order, ready to print.',
    course.chapters.flatMap(({ sources }) => sources),
  );
  const hasConcepts = syllabus.concepts.length > 0 || syllabus.lessons.length > 0;

  return [
    home,
    ...(hasConcepts ? [concepts, book] : []),
    ...syllabus.concepts.flatMap((concept) => conceptRoutes(course, concept, concepts)),
    exercises,
    ...syllabus.exercises.flatMap((exercise) => exerciseRoutes(course, exercise, exercises, runtimes)),
    ...(track.docs.length + help.sources.length > 0 ? [docs] : []),
    ...docRoutes(course, docs),
    ...(help.sources.length > 0 ? [{ ...help, parent: docs }] : []),
  ];
}
