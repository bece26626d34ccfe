import { applyChanges, type Change } from '../authoring/changes.ts';
import { diffOf } from '../authoring/diff.ts';
import { changeTo, tryEach } from '../authoring/editable.ts';
import { type Catalogue, type ListedExercise, loadCatalogue } from '../configlet/catalogue.ts';
import { type SpecsOptions, upToDateSpecs } from '../configlet/spec-clone.ts';
import { Specs, type TestCase } from '../configlet/specs.ts';
import { syncDocs, syncFilePaths, syncMetadata } from '../configlet/sync/files.ts';
import { decideAll, loadTestList, type TestList, withDecisions } from '../configlet/sync/tests.ts';
import { plural } from '../support/text.ts';
import type { Log } from './log.ts';
import { printDiagnostics, say } from './output.ts';
import { Prompt, requireTerminal } from './prompt.ts';

export interface SyncOptions extends SpecsOptions {
  exercise?: string;
  update?: boolean;
  yes?: boolean;
  docs?: boolean;
  filepaths?: boolean;
  metadata?: boolean;
  /** What to do with missing test cases. Undefined leaves the tests out. */
  tests?: 'choose' | 'include' | 'exclude';
}

/** What the steps of one run share. */
interface Run {
  track: string;
  options: SyncOptions;
  log: Log;
  prompt: Prompt;
}

/** What a step leaves undone: changes that were not written, and files that could not be synced. */
interface Outcome {
  unwritten: number;
  failed: number;
}

async function syncFiles(
  { track, options, log, prompt }: Run,
  kind: 'docs' | 'filepaths' | 'metadata',
  plan: (catalogue: Catalogue, exercise: ListedExercise) => Change[],
): Promise<Outcome> {
  // It is read afresh, since the step before may have written to the same files.
  const catalogue = loadCatalogue(track, options.exercise);
  const { results: changes, errors } = tryEach(catalogue.exercises, (exercise) => {
    const planned = plan(catalogue, exercise);
    if (planned.length === 0) log.detail(`${kind}: nothing to sync for ${exercise.slug}`);
    return planned;
  });
  for (const change of changes) log.diff(diffOf(change));
  printDiagnostics(errors, process.stderr);

  const files = plural(changes.length, 'file');
  if (changes.length === 0) {
    log.info(`${kind}: ${errors.length > 0 ? `${plural(errors.length, 'file')} could not be synced` : 'up to date'}.`);
    return { unwritten: 0, failed: errors.length };
  }
  const isWritten = options.update && (options.yes || (await prompt.confirm(`Sync the ${kind}, in ${files}?`)));
  if (isWritten) applyChanges(catalogue.folder.root, changes);
  log.info(`${kind}: ${isWritten ? `updated ${files}` : `${files} out of date`}.`);
  return { unwritten: isWritten ? 0 : changes.length, failed: errors.length };
}

async function chooseTests({ missing, cases }: TestList, prompt: Prompt): Promise<Map<TestCase, boolean>> {
  const show = (heading: string, { source }: TestCase): void => {
    for (const line of ['', heading, ...source.split('\n')]) say(line, process.stderr);
  };
  const chosen = new Map<TestCase, boolean>();
  for (const testCase of missing) {
    const replaced = cases.find(({ uuid }) => uuid === testCase.reimplements);
    show('This test case is missing:', testCase);
    if (replaced) show('It takes the place of this one:', replaced);
    const question = replaced ? 'Include the new case, and exclude the old?' : 'Include it?';
    const answer = await prompt.choose(question, ['yes', 'no', 'skip']);
    if (answer !== 'skip') chosen.set(testCase, answer === 'yes');
  }
  return chosen;
}

/** Each file is written as soon as its cases are decided, so that stopping at a question loses little. */
async function syncTests({ track, options, log, prompt }: Run, specs: Specs): Promise<Outcome> {
  const { folder, exercises } = loadCatalogue(track, options.exercise);
  const { results: lists, errors } = tryEach(exercises, ({ kind, slug }) => {
    const cases = kind === 'practice' ? specs.testCases(slug) : [];
    const list = cases.length > 0 ? loadTestList(folder, slug, cases) : undefined;
    if (list?.missing.length) return [{ slug, list }];
    log.detail(`tests: nothing to sync for ${slug}`);
    return [];
  });
  printDiagnostics(errors, process.stderr);

  const asks = options.update && options.tests === 'choose';
  if (asks && lists.length > 0) requireTerminal('Use "--tests include" or "--tests exclude", with --yes for the rest.');
  let decided = 0;
  for (const { slug, list } of lists) {
    log.info(`${slug} lacks ${plural(list.missing.length, 'test case')}.`);
    const chosen = asks ? await chooseTests(list, prompt) : decideAll(list, options.tests !== 'exclude');
    if (chosen.size === 0) continue;
    const change = changeTo(folder, list.path, withDecisions(list, chosen));
    log.diff(diffOf(change));
    if (!options.update) continue;
    applyChanges(folder.root, [change]);
    decided += chosen.size;
  }

  const undecided = lists.reduce((sum, { list }) => sum + list.missing.length, 0) - decided;
  const notes = [
    decided > 0 && `listed ${plural(decided, 'new case')}`,
    undecided > 0 && `${plural(undecided, 'case')} missing`,
    errors.length > 0 && `${plural(errors.length, 'file')} could not be synced`,
  ];
  log.info(`tests: ${notes.filter(Boolean).join(', ') || 'up to date'}.`);
  return { unwritten: undecided, failed: errors.length };
}

async function syncAll(run: Run): Promise<Outcome[]> {
  const { docs, filepaths, metadata, tests } = run.options;
  const needsSpecs = docs || metadata || tests;
  const specs = needsSpecs ? new Specs(upToDateSpecs(run.options, (line) => run.log.info(line))) : undefined;
  const outcomes: Outcome[] = [];
  if (docs && specs) outcomes.push(await syncFiles(run, 'docs', (...exercise) => syncDocs(...exercise, specs)));
  if (filepaths) outcomes.push(await syncFiles(run, 'filepaths', syncFilePaths));
  if (metadata && specs)
    outcomes.push(await syncFiles(run, 'metadata', (...exercise) => syncMetadata(...exercise, specs)));
  if (tests && specs) outcomes.push(await syncTests(run, specs));
  return outcomes;
}

export async function syncCommand(track: string, options: SyncOptions, log: Log): Promise<void> {
  // What can fail at once does so before the network is used.
  loadCatalogue(track, options.exercise);
  if (options.update && !options.yes && (options.docs || options.filepaths || options.metadata)) requireTerminal();

  const prompt = new Prompt();
  const outcomes = await syncAll({ track, options, log, prompt }).finally(() => prompt.close());
  const isOutOfDate = outcomes.some(({ unwritten }) => unwritten > 0);
  if (isOutOfDate && !options.update) log.info('Run it with --update to write the changes.');
  if (isOutOfDate || outcomes.some(({ failed }) => failed > 0)) process.exitCode = 1;
}
