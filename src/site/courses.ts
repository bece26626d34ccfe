import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { reportSyllabusProblems } from '../graph/syllabus-problems.ts';
import { planSyllabus } from '../graph/syllabus.ts';
import type { Project } from '../project/read-project.ts';
import { compareText } from '../support/text.ts';
import { chaptersOf } from './book.ts';
import type { Course } from './model.ts';

function bySlug<Item extends { slug: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.slug, item]));
}

/** Neither case nor an accent moves a name in the list. */
function sortKey({ track }: Course): string {
  return `${track.title.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')} ${track.slug}`;
}

/** Puts the tracks in order of their names, and each one's concepts and exercises in reading order. */
export function planCourses({ tracks, drafts }: Project): { courses: Course[]; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const courses = tracks.map((track): Course => {
    const syllabus = planSyllabus(track, drafts);
    reportSyllabusProblems(track, syllabus, diagnostics.report);
    const concepts = bySlug(syllabus.concepts);
    const exercises = bySlug(syllabus.exercises);
    return { track, syllabus, concepts, exercises, chapters: chaptersOf(track, syllabus, concepts) };
  });
  courses.sort((a, b) => compareText(sortKey(a), sortKey(b)));
  return { courses, diagnostics: diagnostics.list() };
}
