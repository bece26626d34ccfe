import { teacherOf } from '../graph/syllabus.ts';
import { titleFromSlug } from '../support/text.ts';
import type { Exercise } from '../track/model.ts';
import type { Course } from './model.ts';
import { paths } from './urls.ts';

/** A concept as others refer to it, which they do even when config.json does not list it. */
export interface Mention {
  slug: string;
  title: string;
  blurb: string;
  draft: boolean;
  /** Its page, or else that of the exercise that teaches it. */
  path?: string;
}

export function mention(course: Course, slug: string): Mention {
  const concept = course.concepts.get(slug);
  if (concept)
    return {
      slug,
      title: concept.title,
      blurb: concept.blurb,
      draft: concept.draft,
      path: paths.concept(course.track.slug, slug),
    };
  const teacher = teacherOf(course.syllabus, slug);
  const title = course.track.concepts.find((draft) => draft.slug === slug)?.title ?? titleFromSlug(slug);
  return { slug, title, blurb: '', draft: false, path: teacher && paths.exercise(course.track.slug, teacher.slug) };
}

/** The concepts one step before and after a lesson on the map. */
export function lessonNeighbours(course: Course, lesson: number | undefined): Record<'needs' | 'unlocks', Mention[]> {
  const { edges, lessons } = course.syllabus;
  const mentions = (index: number): Mention[] => lessons[index]?.concepts.map((slug) => mention(course, slug)) ?? [];
  return {
    needs: edges.filter(({ to }) => to === lesson).flatMap(({ from }) => mentions(from)),
    unlocks: edges.filter(({ from }) => from === lesson).flatMap(({ to }) => mentions(to)),
  };
}

export function practisedBy({ syllabus }: Course, concept: string): Exercise[] {
  return syllabus.exercises.filter(({ practises }) => practises.some(({ value }) => value === concept));
}

export function difficultyOf({ difficulty }: Exercise): 'easy' | 'medium' | 'hard' | undefined {
  if (difficulty === undefined) return undefined;
  return difficulty <= 3 ? 'easy' : difficulty <= 7 ? 'medium' : 'hard';
}
