import type { Place } from '../diagnostics/diagnostic.ts';
import type { Concept, Exercise, Track } from '../track/model.ts';
import { readConceptFlow } from './concept-flow.ts';
import { type Edge, sortTopologically, withoutImpliedEdges } from './digraph.ts';

/** The concepts that one exercise teaches, or a single concept of a drawn flow. */
export interface Lesson {
  /** Slugs. An exercise can teach one that config.json does not list. */
  concepts: string[];
  exercise?: Exercise;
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

type Needing = Lesson & { needs: Exercise['needs'] };

function lessonsFromExercises(exercises: Exercise[]): Needing[] {
  const taught = new Set<string>();
  // A published exercise keeps its concept when a draft claims it too.
  const owned = new Map(
    exercises
      .toSorted((a, b) => Number(a.draft) - Number(b.draft))
      .map((exercise) => [
        exercise,
        exercise.teaches.map(({ value }) => value).filter((slug) => !taught.has(slug) && taught.add(slug)),
      ]),
  );
  return exercises
    .map((exercise) => ({ concepts: owned.get(exercise)!, exercise, needs: exercise.needs }))
    .filter(({ concepts }) => concepts.length > 0);
}

function lessonsFromFlow(track: Track, concepts: Concept[]): Needing[] {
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

function prerequisitesOf(lessons: Needing[]): Prerequisite[] {
  const lessonOf = indexByConcept(lessons);
  return lessons.flatMap(({ needs }, to) => {
    const edges = needs.flatMap(({ value, place }) =>
      lessonOf.has(value) ? [{ from: lessonOf.get(value)!, to, concept: value, place }] : [],
    );
    return [...Map.groupBy(edges, ({ from }) => from).values()].map(([first]) => first!);
  });
}

export function planSyllabus(track: Track, drafts: boolean): Syllabus {
  const concepts = track.concepts.filter(({ draft }) => drafts || !draft);
  const exercises = track.exercises.filter(({ draft }) => drafts || !draft);
  const taught = lessonsFromExercises(exercises);
  const listed = taught.length > 0 ? taught : lessonsFromFlow(track, concepts);
  const prerequisites = prerequisitesOf(listed);
  const { order, cycles } = sortTopologically(listed.length, prerequisites);

  const lessons = order.map((index) => listed[index]!);
  const position = new Map(order.map((index, at) => [index, at]));
  const renumber = (edge: Prerequisite): Prerequisite => ({
    ...edge,
    from: position.get(edge.from)!,
    to: position.get(edge.to)!,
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

/** The number of lessons in the longest chain of prerequisites. */
export function depthOf({ lessons, edges }: Syllabus): number {
  const depths = lessons.map(() => 1);
  for (const { from, to } of edges) if (from < to) depths[to] = Math.max(depths[to]!, depths[from]! + 1);
  return depths.reduce((deepest, depth) => Math.max(deepest, depth), 0);
}
