import type { Exercise } from '../../track/model.ts';
import { headingsIn, joinSections, type Section } from '../complete.ts';
import { fallbackOf } from '../locales.ts';
import type { Route, Site } from '../model.ts';
import type { Hint, Instructions } from '../page.ts';
import { sectionsOn } from '../prose.ts';
import { arrangeTasks, type Task } from '../tasks.ts';

const BARE_ANCHOR = /<span id="[^"]*"><\/span>/g;

/** An exercise's instructions and hints as `route` shows them, with their headings `shift` levels deeper. */
export function instructionsOn(site: Site, route: Route, exercise: Exercise, shift: number): Instructions {
  const { instructions, hints } = exercise;
  const sections = instructions.map((source) => sectionsOn(site, route, source, shift));
  const { files, otherHints } = arrangeTasks(sections, hints ? sectionsOn(site, route, hints, shift + 1) : []);
  const hintOf = ({ number, sections: own }: Task<Section>): Hint => {
    const html = joinSections(own);
    const isEmpty = html.replace(BARE_ANCHOR, '').trim() === '';
    const [{ heading, englishHeading = heading?.text }] = own;
    const isGeneral = /^general$/i.test(englishHeading ?? 'General');
    const fallback = hints && fallbackOf(site.project, hints);
    return {
      source: hints?.file.path ?? '',
      html,
      task: number,
      heading: heading?.text,
      isGeneral,
      isEmpty,
      ...fallback,
    };
  };
  return {
    files: instructions.map((source, index) => ({
      source: source.file.path,
      ...fallbackOf(site.project, source),
      tasks: (files[index] ?? []).map((task) => ({ html: joinSections(task.sections), hints: task.hints.map(hintOf) })),
    })),
    otherHints: otherHints.map(hintOf),
    headings: headingsIn(sections.flat()),
  };
}
