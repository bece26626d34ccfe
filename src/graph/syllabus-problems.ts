import type { Report } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../support/limits.ts';
import { didYouMean } from '../support/nearest.ts';
import type { Track } from '../track/model.ts';
import { readDrawing } from './concept-flow.ts';
import { type Syllabus, teacherOf } from './syllabus.ts';

function reportCycles({ cycles, lessons }: Syllabus, report: Report): void {
  const nameOf = (index: number): string => {
    const { exercise, concepts = [] } = lessons[index] ?? {};
    return exercise ? `${exercise.slug} (${concepts.join(', ')})` : concepts.join(', ');
  };
  for (const cycle of cycles) {
    const last = cycle.at(-1);
    if (!last) continue;
    const path = [last.to, ...cycle.map(({ from }) => from).reverse()].map(nameOf).join(' needs ');
    report(
      'prerequisite-cycle',
      last.place,
      `The prerequisites form a cycle: ${path}.`,
      'Remove one prerequisite on this path.',
    );
  }
}

/** Reports what keeps the prerequisites from forming one sound order. */
export function reportSyllabusProblems(track: Track, syllabus: Syllabus, report: Report): void {
  reportCycles(syllabus, report);
  const excess = syllabus.edges[LIMITS.mapEdges];
  if (excess) {
    const message = `The map is over the limit of ${LIMITS.mapEdges} edges, so only the reading order is shown.`;
    report('limit-exceeded', excess.place, message, 'List fewer prerequisites.');
  }
  const known = new Set(track.concepts.map(({ slug }) => slug));
  const hasConceptExercises = syllabus.lessons.some(({ exercise }) => exercise);
  const unread = !hasConceptExercises && track.conceptNotes && readDrawing(track.conceptNotes).excess;
  if (unread) {
    const message = `This diagram is over the limit of ${LIMITS.flowEdges} edges, so the map leaves out the rest.`;
    report('limit-exceeded', unread, message, 'Draw fewer prerequisites.');
  }

  for (const exercise of syllabus.exercises) {
    for (const { value, place } of [...exercise.teaches, ...exercise.practises, ...exercise.needs]) {
      if (known.has(value)) continue;
      const hint = didYouMean(value, known, 'Add it to "concepts" in config.json, or remove it here.');
      report(
        'unknown-concept',
        place,
        `${exercise.slug} names "${value}", which is not a concept of this track.`,
        hint,
      );
    }
    for (const { value, place } of exercise.teaches) {
      const teacher = teacherOf(syllabus, value);
      if (!teacher || teacher === exercise) continue;
      report(
        'twice-taught-concept',
        place,
        `"${value}" is taught by both ${teacher.slug} and ${exercise.slug}.`,
        'Let one exercise teach it.',
      );
    }
    for (const { value, place } of hasConceptExercises ? exercise.needs : []) {
      const teacher = teacherOf(syllabus, value);
      if (!known.has(value) || (teacher && (exercise.draft || !teacher.draft))) continue;
      const message = `${exercise.slug} needs "${value}", which no published exercise teaches.`;
      report('untaught-concept', place, message, 'Add it to the "concepts" of a concept exercise, or remove it here.');
    }
  }
}
