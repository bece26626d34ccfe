import { translator } from '../messages/translator.ts';
import type { Project } from '../project/read-project.ts';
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

function digDeeperRoutes(course: Course, exercise: Exercise, parent: Route, project: Project): Route[] {
  const { introduction, essays } = exercise.digDeeper;
  if (!introduction && essays.length === 0) return [];
  const t = translator(project);
  const track = course.track.slug;
  const shared = { course, exercise, draft: exercise.draft };
  const overview: Route = {
    ...shared,
    kind: 'dig-deeper',
    path: paths.digDeeper(track, exercise.slug),
    title: t('digDeeper.title', { exercise: exercise.title }),
    description: t('digDeeper.description', { exercise: exercise.title }),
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

function editorRoutes(course: Course, exercise: Exercise, parent: Route, project: Project): Route[] {
  const { workspace, introduction, instructions, hints } = exercise;
  if (!workspace || !(workspace.language in project.runtimes.installed)) return [];
  const route: Route = {
    kind: 'editor',
    course,
    exercise,
    workspace,
    path: paths.editor(course.track.slug, exercise.slug),
    title: translator(project)('editor.pageTitle', { exercise: exercise.title }),
    description: '',
    draft: exercise.draft,
    sources: written(...introduction, ...instructions, hints),
    parent,
  };
  return [route];
}

function exerciseRoutes(course: Course, exercise: Exercise, parent: Route, project: Project): Route[] {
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
  return [
    route,
    ...editorRoutes(course, exercise, route, project),
    ...digDeeperRoutes(course, exercise, route, project),
  ];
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
export function courseRoutes(course: Course, project: Project): [home: Route, ...others: Route[]] {
  const { track, syllabus } = course;
  const { slug, title: language } = track;
  const t = translator(project);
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

  const concepts = section('syllabus', t('syllabus.title'), t('syllabus.description', { track: language }));
  const exercises = section('exercises', t('exercises.title'), t('exercises.description', { track: language }));
  const docs = section('docs', t('docs.title'), t('docs.description', { track: language }));
  const help = section('help', t('help.title'), t('help.description'), written(...Object.values(track.shared)));
  const book = section(
    'book',
    t('book.title', { track: language }),
    t('book.description'),
    course.chapters.flatMap(({ sources }) => sources),
  );
  const hasConcepts = syllabus.concepts.length > 0 || syllabus.lessons.length > 0;

  return [
    home,
    ...(hasConcepts ? [concepts, book] : []),
    ...syllabus.concepts.flatMap((concept) => conceptRoutes(course, concept, concepts)),
    exercises,
    ...syllabus.exercises.flatMap((exercise) => exerciseRoutes(course, exercise, exercises, project)),
    ...(track.docs.length + help.sources.length > 0 ? [docs] : []),
    ...docRoutes(course, docs),
    ...(help.sources.length > 0 ? [{ ...help, parent: docs }] : []),
  ];
}
