import type { Exercise } from '../track/model.ts';
import type { Source } from '../track/source.ts';
import type { Composer, Section } from './composer.ts';
import type { Page } from './model.ts';

/** A numbered section with the deeper ones below it, or a stretch of anything else. */
export interface Task {
  /** As in "2" or "2a". */
  number?: string;
  sections: Section[];
}

export interface Instructions {
  source: Source;
  tasks: (Task & { hints: Task[] })[];
}

function numberOf({ heading }: Section): string | undefined {
  const [, digits, letter = ''] =
    /^(?:(?:task|step) +)?(\d{1,3})(?:([a-z]|\.\d+)?[.:)](?!\d)|(\.\d+)?(?: |$))/i.exec(heading?.text ?? '') ?? [];
  return digits && `${Number(digits)}${letter.toLowerCase()}`;
}

/** Groups each section with those below it. A numbered one starts afresh, unless it is within another. */
function group(sections: Section[]): Task[] {
  const tasks: Task[] = [];
  for (const section of sections) {
    const last = tasks.at(-1);
    const number = numberOf(section);
    const isBelow = (section.heading?.depth ?? 0) > (last?.sections[0]!.heading?.depth ?? Infinity);
    if (last && isBelow && (last.number || !number)) last.sections.push(section);
    else tasks.push({ number, sections: [section] });
  }
  return tasks;
}

/** An exercise's instructions with each hint beside the task of its number, and the hints that belong to no task. */
export function arrangeTasks(
  composer: Composer,
  page: Page,
  exercise: Exercise,
  shift: number,
): { instructions: Instructions[]; otherHints: Task[] } {
  const instructions = exercise.instructions.map((source): Instructions => {
    return { source, tasks: group(composer.sections(page, source, shift)).map((task) => ({ ...task, hints: [] })) };
  });
  const byNumber = Map.groupBy(
    instructions.flatMap(({ tasks }) => tasks),
    ({ number }) => number,
  );
  const otherHints: Task[] = [];
  for (const hint of exercise.hints ? group(composer.sections(page, exercise.hints, shift + 1)) : []) {
    const [task] = (hint.number && (byNumber.get(hint.number) ?? byNumber.get(String(parseInt(hint.number))))) || [];
    (task?.hints ?? otherHints).push(hint);
  }
  return { instructions, otherHints };
}
