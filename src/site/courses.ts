import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { reportSyllabusProblems } from '../graph/syllabus-problems.ts';
import { planSyllabus } from '../graph/syllabus.ts';
import type { Project } from '../project/read-project.ts';
import { chaptersOf } from './book.ts';
import type { Course } from './model.ts';

function bySlug<Item extends { slug: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.slug, item]));
}

/** Puts each track's concepts and exercises in reading order. */
export function planCourses({ tracks, drafts }: Project): { courses: Course[]; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const courses = tracks.map((track): Course => {
    const syllabus = planSyllabus(track, drafts);
    reportSyllabusProblems(track, syllabus, diagnostics.report);
    const concepts = bySlug(syllabus.concepts);
    const exercises = bySlug(syllabus.exercises);
    return { track, syllabus, concepts, exercises, chapters: chaptersOf(track, syllabus, concepts) };
  });
  return { courses, diagnostics: diagnostics.list() };
}
