import type { Report } from '../diagnostics/diagnostic.ts';
import type { Composer } from '../site/composer.ts';
import type { PageOf } from '../site/model.ts';
import { arrangeTasks, type Task } from '../site/tasks.ts';

const headingOf = ({ sections }: Task): NonNullable<Task['sections'][number]['heading']> => sections[0]!.heading!;

/** Exercism pairs hints and test results with tasks by number, so the numbers must run from 1 and agree. */
export function checkTasks(composer: Composer, page: PageOf<'exercise'>, report: Report): void {
  if (page.exercise.kind !== 'concept' && !page.exercise.hints) return;
  const { instructions, otherHints } = arrangeTasks(composer, page, page.exercise, 0);
  const tasks = instructions.flatMap((file) => file.tasks).filter(({ number }) => number !== undefined);

  let last = 0;
  for (const task of page.exercise.kind === 'concept' ? tasks : []) {
    const number = parseInt(task.number!);
    const isPartOfLast = number === last && task.number !== String(number);
    if (number !== last + 1 && !isPartOfLast) {
      const message = last === 0 ? `The first task is numbered ${number}.` : `Task ${number} follows task ${last}.`;
      report('task-numbering', headingOf(task).place, message, `Number it ${last + 1}, here and in hints.md.`);
    }
    last = number;
  }

  // A practice exercise without tasks may number its hints as it likes.
  for (const hint of page.exercise.kind === 'concept' || tasks.length > 0 ? otherHints : []) {
    const { heading } = hint.sections[0]!;
    if (!heading || /^general\b/i.test(heading.text) || (hint.number === undefined && page.exercise.kind !== 'concept'))
      continue;
    const message =
      hint.number === undefined
        ? `"${heading.text}" is neither "General" nor a numbered task.`
        : `There is no task ${hint.number} for this hint.`;
    report(
      'hint-without-task',
      heading.place,
      message,
      'Head it "## General", or with the number of a task in instructions.md, as in "## 1. …".',
    );
  }
}
