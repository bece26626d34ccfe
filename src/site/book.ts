import type { Syllabus } from '../graph/syllabus.ts';
import type { Concept, Exercise, Track } from '../track/model.ts';
import type { Source } from '../track/source.ts';
import { paths } from './urls.ts';

export type Chapter = ({ concept: Concept; exercise?: undefined } | { exercise: Exercise; concept?: undefined }) & {
  id: string;
  title: string;
  /** The page that holds the same text. */
  path: string;
  sources: Source[];
};

/** Each lesson's concepts and then its exercise, in reading order. */
export function chaptersOf(track: Track, syllabus: Syllabus, concepts: Map<string, Concept>): Chapter[] {
  const ofConcept = (concept: Concept): Chapter => {
    const { slug, title, about, introduction } = concept;
    const text = about ?? introduction;
    return {
      concept,
      id: `tb-concept-${slug}`,
      title,
      path: paths.concept(track.slug, slug),
      sources: text ? [text] : [],
    };
  };
  const ofExercise = (exercise: Exercise): Chapter => {
    const { slug, title, introduction, instructions, hints } = exercise;
    const sources = [...introduction, ...instructions, ...(hints ? [hints] : [])];
    return { exercise, id: `tb-exercise-${slug}`, title, path: paths.exercise(track.slug, slug), sources };
  };
  const taught = new Set(syllabus.lessons.map(({ exercise }) => exercise));
  return [
    ...syllabus.lessons.flatMap((lesson) => [
      ...lesson.concepts.flatMap((slug) => concepts.get(slug) ?? []).map(ofConcept),
      ...(lesson.exercise ? [ofExercise(lesson.exercise)] : []),
    ]),
    ...syllabus.concepts.filter(({ slug }) => !syllabus.lessonOf.has(slug)).map(ofConcept),
    ...syllabus.exercises.filter((exercise) => exercise.kind === 'concept' && !taught.has(exercise)).map(ofExercise),
  ];
}
