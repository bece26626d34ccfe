import type { Place } from '../diagnostics/diagnostic.ts';
import { uniqueBy } from '../support/maps.ts';
import type { Concept, Exercise, Track } from '../track/model.ts';
import { readConceptFlow } from './concept-flow.ts';
import { type Edge, sortTopologically, withoutImpliedEdges } from './digraph.ts';

/** The concepts that one exercise teaches, or a single concept of a drawn flow. */
export interface Lesson {
  /** Slugs. An exercise can teach one that config.json does not list. */
  concepts: string[];
  exercise?: Exercise;
  /** The concepts that it names as prerequisites. */
  needs: Exercise['needs'];
}

export interface Prerequisite extends Edge {
  /** The concept of the earlier lesson that is needed. */
  concept: string;
  place: Place;
}

export interface Syllabus {
  /** In reading order. */
  lessons: Lesson[];
  /** Between lessons, less those that a longer path implies. */
  edges: Prerequisite[];
  cycles: Prerequisite[][];
  /** In reading order, with those that no lesson teaches last. */
  concepts: Concept[];
  /** The concept exercises in reading order, then the practice exercises. */
  exercises: Exercise[];
  /** The index of the lesson that teaches each concept. */
  lessonOf: Map<string, number>;
}

function lessonsFromExercises(exercises: Exercise[]): Lesson[] {
  const teachers = new Map<string, Exercise>();
  // A published exercise keeps its concept when a draft claims it too.
  for (const exercise of exercises.toSorted((a, b) => Number(a.draft) - Number(b.draft))) {
    for (const { value } of exercise.teaches) if (!teachers.has(value)) teachers.set(value, exercise);
  }
  return exercises.flatMap((exercise) => {
    const concepts = exercise.teaches.map(({ value }) => value).filter((slug) => teachers.get(slug) === exercise);
    return concepts.length > 0 ? { concepts, exercise, needs: exercise.needs } : [];
  });
}

function lessonsFromFlow(track: Track, concepts: Concept[]): Lesson[] {
  const flow = track.conceptNotes ? readConceptFlow(track.conceptNotes, concepts) : [];
  const drawn = new Set(flow.flatMap(({ from, to }) => [from, to]));
  const into = Map.groupBy(flow, ({ to }) => to);
  return concepts
    .filter(({ slug }) => drawn.has(slug))
    .map(({ slug }) => ({
      concepts: [slug],
      needs: (into.get(slug) ?? []).map(({ from, place }) => ({ value: from, place })),
    }));
}

const indexByConcept = (lessons: Lesson[]): Map<string, number> =>
  new Map(lessons.flatMap(({ concepts }, index) => concepts.map((slug) => [slug, index] as const)));

function prerequisitesOf(lessons: Lesson[]): Prerequisite[] {
  const lessonOf = indexByConcept(lessons);
  return lessons.flatMap(({ needs }, to) => {
    const edges = needs.flatMap(({ value, place }) => {
      const from = lessonOf.get(value);
      return from === undefined ? [] : { from, to, concept: value, place };
    });
    return uniqueBy(edges, ({ from }) => from);
  });
}

export function planSyllabus(track: Track, drafts: boolean): Syllabus {
  const concepts = track.concepts.filter(({ draft }) => drafts || !draft);
  const exercises = track.exercises.filter(({ draft }) => drafts || !draft);
  const taught = lessonsFromExercises(exercises);
  const listed = taught.length > 0 ? taught : lessonsFromFlow(track, concepts);
  const prerequisites = prerequisitesOf(listed);
  const { order, cycles } = sortTopologically(listed.length, prerequisites);

  const lessons = order.flatMap((index) => listed[index] ?? []);
  const renumber = (edge: Prerequisite): Prerequisite => ({
    ...edge,
    from: order.indexOf(edge.from),
    to: order.indexOf(edge.to),
  });
  const lessonOf = indexByConcept(lessons);
  const bySlug = new Map(concepts.map((concept) => [concept.slug, concept]));
  return {
    lessons,
    edges: withoutImpliedEdges(prerequisites)
      .map(renumber)
      .sort((a, b) => a.from - b.from || a.to - b.to),
    cycles: cycles.map((cycle) => cycle.map(renumber)),
    concepts: [...new Set([...lessonOf.keys(), ...bySlug.keys()])].flatMap((slug) => bySlug.get(slug) ?? []),
    exercises: [...new Set([...lessons.flatMap(({ exercise }) => exercise ?? []), ...exercises])],
    lessonOf,
  };
}

export function teacherOf({ lessons, lessonOf }: Syllabus, concept: string): Exercise | undefined {
  return lessons[lessonOf.get(concept) ?? -1]?.exercise;
}

/** The number of lessons in the longest chain of prerequisites. */
export function depthOf({ lessons, edges }: Syllabus): number {
  const depths = lessons.map(() => 1);
  const depthAt = (lesson: number): number => depths[lesson] ?? 1;
  for (const { from, to } of edges) if (from < to) depths[to] = Math.max(depthAt(to), depthAt(from) + 1);
  return depths.reduce((deepest, depth) => Math.max(deepest, depth), 0);
}
