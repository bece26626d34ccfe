import type { Place, Report } from '../diagnostics/diagnostic.ts';
import { documentOf, type Documents, topLevelHeadings } from '../site/documents.ts';
import { arrangeTasks } from '../site/tasks.ts';
import type { Exercise } from '../track/model.ts';
import { placeIn, type Source } from '../track/source.ts';

interface Section {
  heading: { text: string; depth: number };
  place: Place;
}

/** Exercism pairs hints and test results with tasks by number, so the numbers must run from 1 and agree. */
export function checkTasks({ kind, instructions, hints }: Exercise, documents: Documents, report: Report): void {
  if (kind !== 'concept' && !hints) return;
  const outline = (source: Source): Section[] =>
    topLevelHeadings(documentOf(documents, source)).map(({ text, depth, offset }) => ({
      heading: { text, depth: Math.max(2, depth) },
      place: placeIn(source, offset),
    }));
  const { files, otherHints } = arrangeTasks(instructions.map(outline), hints ? outline(hints) : []);
  const tasks = files.flat().flatMap(({ number, sections }) => (number ? { number, place: sections[0].place } : []));

  let last = 0;
  for (const task of kind === 'concept' ? tasks : []) {
    const number = parseInt(task.number);
    const isPartOfLast = number === last && task.number !== String(number);
    if (number !== last + 1 && !isPartOfLast) {
      const message = last === 0 ? `The first task is numbered ${number}.` : `Task ${number} follows task ${last}.`;
      report('task-numbering', task.place, message, `Number it ${last + 1}, here and in hints.md.`);
    }
    last = number;
  }

  // A practice exercise without tasks may number its hints as it likes.
  for (const { number, sections } of kind === 'concept' || tasks.length > 0 ? otherHints : []) {
    const [{ heading, place }] = sections;
    if (/^general\b/i.test(heading.text) || (number === undefined && kind !== 'concept')) continue;
    const message =
      number === undefined
        ? `"${heading.text}" is neither "General" nor a numbered task.`
        : `There is no task ${number} for this hint.`;
    const hint = 'Head it "## General", or with the number of a task in instructions.md, as in "## 1. …".';
    report('hint-without-task', place, message, hint);
  }
}
