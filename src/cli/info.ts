import { type Info, infoOf } from '../authoring/info.ts';
import { specsAtHand, type SpecsOptions } from '../configlet/spec-clone.ts';
import type { Unimplemented } from '../configlet/specs.ts';
import { Folders } from '../project/folders.ts';
import type { ProjectOptions } from '../project/options.ts';
import { findTranslationRequest } from '../project/translations.ts';
import { realPath } from '../support/paths.ts';
import { plural } from '../support/text.ts';
import { loadTrack } from '../track/load-track.ts';
import type { Track } from '../track/model.ts';
import { readTranslations } from '../translations/read-translations.ts';
import type { Coverage, Share } from '../translations/track-dictionary.ts';
import { say } from './output.ts';

export interface InfoFlags extends SpecsOptions, Pick<ProjectOptions, 'translations' | 'locales'> {
  format: 'text' | 'json';
}

const GAPS: [keyof Info['gaps'], string][] = [
  ['unwritten', 'Concepts with about.md or introduction.md unwritten'],
  ['untaught', 'Concepts that are untaught'],
  ['unpractised', 'Concepts that are never practised'],
  ['neverRequired', 'Concepts that no practice exercise requires'],
  ['requiredButUnpractised', 'Concepts that a practice exercise requires, and none practises'],
  ['withoutHints', 'Exercises without hints'],
];

function printList(heading: string, slugs: string[]): void {
  say('');
  say(`${heading}: ${slugs.length || 'none'}`);
  for (const line of slugs.join(', ').match(/\S.{0,76}(?= |$)|\S+/g) ?? []) say(`  ${line}`);
}

function printCounts(info: Info): void {
  const counts = (by: Record<string, number>): string =>
    Object.entries(by)
      .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
      .join(', ') || 'none';
  const rows = {
    Concepts: counts(info.concepts),
    'Concept exercises': counts(info.exercises.concept),
    'Practice exercises': counts(info.exercises.practice),
    'Dig deeper': `${plural(info.approaches, 'approach', 'approaches')}, ${plural(info.articles, 'article')}`,
    'Syllabus depth': plural(info.depth, 'level'),
    'In a browser': plural(info.editor.runnable, 'exercise'),
  };
  for (const [label, value] of Object.entries(rows)) say(`  ${label.padEnd(20)}${value}`);
}

/** By locale. Undefined when no translations were asked for. */
function coverageOf(track: Track, flags: InfoFlags, folders: Folders): Record<string, Coverage> | undefined {
  const request = findTranslationRequest({ ...flags, tracks: [track.root] }, folders);
  if (!request) return undefined;
  const translations = readTranslations(
    [track],
    request,
    (root) => folders.open(root),
    () => undefined,
  );
  return Object.fromEntries(translations.flatMap(({ code, coverage }) => coverage.map((own) => [code, own])));
}

function printCoverage(locales: Record<string, Coverage>): void {
  const share = ({ translated, total }: Share, what: string): string =>
    `${translated} of ${total} ${what} (${total === 0 ? 100 : Math.floor((100 * translated) / total)}%)`;
  say('');
  say(`Translations: ${Object.keys(locales).length || 'none'}`);
  for (const [code, { texts, names }] of Object.entries(locales))
    say(`  ${code.padEnd(8)}${share(texts, 'texts')}, ${share(names, 'names and blurbs')}`);
}

function printNotRunnable({ notRunnable }: Info['editor']): void {
  if (notRunnable.length === 0) return;
  say('');
  say(`Exercises that cannot run in a browser: ${notRunnable.length}`);
  for (const { slug, message } of notRunnable) say(`  ${slug}: ${message}`);
}

function printUnimplemented(unimplemented: Unimplemented | undefined): void {
  if (unimplemented) {
    printList('Exercises yet to be implemented, with canonical data', unimplemented.withCanonicalData);
    printList('Exercises yet to be implemented, without canonical data', unimplemented.withoutCanonicalData);
  } else {
    say('');
    say('Listing the exercises yet to be implemented needs a copy of problem-specifications.');
    say('Name one with --prob-specs-dir DIR, or run "trackbook sync" once to clone it.');
  }
}

async function findUnimplemented(config: unknown, options: SpecsOptions): Promise<Unimplemented | undefined> {
  const folder = specsAtHand(options);
  if (folder === undefined) return undefined;
  const { Specs } = await import('../configlet/specs.ts');
  return new Specs(folder).unimplemented(config);
}

export async function infoCommand(root: string, flags: InfoFlags): Promise<void> {
  const folders = new Folders();
  const track = loadTrack(folders.open(realPath(root)), () => undefined);
  const locales = coverageOf(track, flags, folders);
  const info = infoOf(track);
  const unimplemented = await findUnimplemented(track.config.value, flags);
  if (flags.format === 'json') {
    process.stdout.write(`${JSON.stringify({ ...info, locales, unimplemented }, null, 2)}\n`);
    return;
  }
  say(`${track.title} (${track.slug})`);
  printCounts(info);
  if (locales) printCoverage(locales);
  for (const [gap, heading] of GAPS) printList(heading, info.gaps[gap]);
  printNotRunnable(info.editor);
  printUnimplemented(unimplemented);
}
