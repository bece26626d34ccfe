import { posix } from 'node:path';
import { decodeText } from '../track/decode.ts';
import { learnerFiles } from '../track/exercise-files.ts';
import type { Concept, Exercise } from '../track/model.ts';
import type { Bytes } from '../track/reader.ts';
import { codeSource, type Source, sourceOf } from '../track/source.ts';
import { chaptersOf } from './book.ts';
import type { Course, Page } from './model.ts';
import { paths } from './urls.ts';

/** A longer starter file is still in the zip. */
const LONGEST_STARTER = 50_000;

const written = (...sources: (Source | undefined)[]): Source[] => sources.filter((source) => source !== undefined);

function conceptPages(course: Course, concept: Concept, parent: Page): Page[] {
  const { slug, title, blurb: description, draft, about, introduction } = concept;
  const shared = { course, concept, description, draft };
  const main = about ?? introduction;
  const page: Page = {
    ...shared,
    kind: 'concept',
    path: paths.concept(course.track.slug, slug),
    title,
    sources: written(main),
    edit: main?.file,
    parent,
  };
  if (!about || !introduction) return [page];
  const path = paths.introduction(course.track.slug, slug);
  return [
    page,
    { ...shared, kind: 'introduction', path, title, sources: [introduction], edit: introduction.file, parent: page },
  ];
}

function startersOf({ track }: Course, exercise: Exercise, files: Bytes[]): Source[] {
  return files.flatMap(({ path, data }) => {
    const text = exercise.files.stubs.includes(path) && data.length <= LONGEST_STARTER ? decodeText(data).text : '';
    const { file } = track.reader.startOf(`${exercise.folder}/${path}`, text);
    return text.trim() && !text.includes('\0') ? codeSource(file, posix.extname(path).slice(1)) : [];
  });
}

function digDeeperPages(course: Course, exercise: Exercise, above: Page): Page[] {
  const { introduction, essays } = exercise.digDeeper;
  if (!introduction && essays.length === 0) return [];
  const track = course.track.slug;
  const shared = { course, exercise, draft: exercise.draft };
  const snippets = essays.map((essay) => {
    return {
      essay,
      snippet: essay.snippet && (essay.kind === 'article' ? sourceOf(essay.snippet) : codeSource(essay.snippet, track)),
    };
  });
  const parent: Page = {
    ...shared,
    kind: 'dig-deeper',
    path: paths.digDeeper(track, exercise.slug),
    title: `Dig deeper into ${exercise.title}`,
    description: `Ways to solve ${exercise.title}, and what sets them apart.`,
    snippets,
    sources: written(introduction, ...snippets.map(({ snippet }) => snippet)),
    edit: introduction?.file,
    parent: above,
  };
  return [
    parent,
    ...essays.map((essay): Page => {
      const { kind, slug, title, blurb: description, content } = essay;
      const path = paths.essay(track, exercise.slug, kind, slug);
      return {
        ...shared,
        kind: 'essay',
        essay,
        path,
        title,
        description,
        sources: [content],
        edit: content.file,
        parent,
      };
    }),
  ];
}

function exercisePages(course: Course, exercise: Exercise, parent: Page): Page[] {
  const { slug, title, blurb: description, draft, introduction, instructions, hints } = exercise;
  const files = learnerFiles(exercise, course.track.reader);
  const starters = startersOf(course, exercise, files);
  const sources = written(...introduction, ...instructions, hints, ...starters, course.track.shared.tests);
  const path = paths.exercise(course.track.slug, slug);
  const edit = (instructions[0] ?? introduction[0])?.file;
  const page: Page = {
    kind: 'exercise',
    course,
    exercise,
    files,
    starters,
    path,
    title,
    description,
    draft,
    sources,
    edit,
    parent,
  };
  return [page, ...digDeeperPages(course, exercise, page)];
}

/** A track's pages in reading order. A section with nothing in it has no page. */
export function coursePages(course: Course): Page[] {
  const { track, syllabus } = course;
  const { slug, title: language } = track;
  const snippet = track.snippet?.text.trim() ? codeSource(track.snippet, slug) : undefined;
  const home: Page = {
    kind: 'track',
    course,
    snippet,
    path: paths.track(slug),
    title: language,
    description: track.blurb,
    draft: false,
    sources: written(track.about, snippet),
    edit: track.about?.file,
  };
  const section = (
    kind: 'syllabus' | 'exercises' | 'docs' | 'help' | 'book',
    title: string,
    description: string,
    sources: Source[] = [],
  ): Page => {
    return { kind, course, path: paths[kind](slug), title, description, draft: false, sources, parent: home };
  };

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
    chaptersOf(course).flatMap(({ sources }) => sources),
  );
  const hasConcepts = syllabus.concepts.length > 0 || syllabus.lessons.length > 0;

  return [
    home,
    ...(hasConcepts ? [concepts, book] : []),
    ...syllabus.concepts.flatMap((concept) => conceptPages(course, concept, concepts)),
    exercises,
    ...syllabus.exercises.flatMap((exercise) => exercisePages(course, exercise, exercises)),
    ...(track.docs.length + help.sources.length > 0 ? [docs] : []),
    ...track.docs.map((doc): Page => {
      const { title, blurb: description, content } = doc;
      return {
        kind: 'doc',
        course,
        doc,
        path: paths.doc(slug, doc.slug),
        title,
        description,
        draft: false,
        sources: [content],
        edit: content.file,
        parent: docs,
      };
    }),
    ...(help.sources.length > 0 ? [{ ...help, parent: docs }] : []),
  ];
}
