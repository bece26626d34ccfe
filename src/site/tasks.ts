/** A stretch of a text from one top-level heading to the next. The first may have no heading. */
interface Headed {
  heading?: { text: string; depth: number };
  /** In a translation, the English heading in the same position. */
  englishHeading?: string;
}

/** A numbered section with the deeper ones below it, or a stretch of anything else. */
export interface Task<Section> {
  /** As in "2", "2a" or "1.2". */
  number?: string;
  sections: [Section, ...Section[]];
}

export interface ArrangedTasks<Section> {
  /** The tasks of each file of instructions. */
  files: (Task<Section> & { hints: Task<Section>[] })[][];
  otherHints: Task<Section>[];
}

/** A letter counts only before punctuation, since "3d printing" is no task. */
const NUMBER = /^(?:(?:task|step) +)?(\d{1,3}(?:\.\d{1,3}){0,5})(?:([a-z])?[.:)](?!\d)| |$)/i;

export function taskNumberIn(heading: string): string | undefined {
  const [, digits, letter = ''] = NUMBER.exec(heading) ?? [];
  return digits && digits.split('.').map(Number).join('.') + letter.toLowerCase();
}

/** A translation may write "Task 1" in its own words or digits, and the English heading then gives the number. */
function numberOf({ heading, englishHeading = '' }: Headed): string | undefined {
  return taskNumberIn(heading?.text ?? '') ?? taskNumberIn(englishHeading);
}

/** The number, then that of each task that it is a part of: "1.2a", "1.2", "1". */
function withParents(number: string): string[] {
  const parent = number.replace(/[a-z]$|\.\d+$/, '');
  return parent === number ? [number] : [number, ...withParents(parent)];
}

/** Groups each section with those below it. A numbered one starts afresh, unless it is within another. */
function group<Section extends Headed>(sections: Section[]): Task<Section>[] {
  const tasks: Task<Section>[] = [];
  for (const section of sections) {
    const last = tasks.at(-1);
    const number = numberOf(section);
    const isBelow = (section.heading?.depth ?? 0) > (last?.sections[0].heading?.depth ?? Infinity);
    if (last && isBelow && (last.number || !number)) last.sections.push(section);
    else tasks.push({ number, sections: [section] });
  }
  return tasks;
}

/** Puts each hint beside the task of its number, and sets apart the hints that belong to no task. */
export function arrangeTasks<Section extends Headed>(
  instructions: Section[][],
  hints: Section[],
): ArrangedTasks<Section> {
  const files: ArrangedTasks<Section>['files'] = instructions.map((sections) =>
    group(sections).map((task) => ({ ...task, hints: [] })),
  );
  const byNumber = Map.groupBy(files.flat(), ({ number }) => number);
  const otherHints: Task<Section>[] = [];
  for (const hint of group(hints)) {
    const numbers = hint.number ? withParents(hint.number) : [];
    // A hint for all of task 1 goes with 1.1 when there is no task 1 itself.
    const [task] = [...numbers, `${hint.number}.1`].flatMap((number) => byNumber.get(number) ?? []);
    (task?.hints ?? otherHints).push(hint);
  }
  return { files, otherHints };
}
