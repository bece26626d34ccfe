// Decides from an exercise's texts alone whether its tests can run in a browser, and with which files.
import { posix } from 'node:path';
import { LANGUAGES } from './languages/index.ts';
import type { Language } from './languages/language.ts';
import type { EditorFile, Indent, Note, TestPlan } from './setup.ts';

/** Every text goes into the exercise's editor page. */
const CHARACTER_LIMIT = 2_000_000;

export interface Workspace {
  /** The `id` of a language. */
  language: string;
  files: EditorFile[];
  plan: TestPlan;
  indent: Indent;
  notes: Note[];
}

/** Why an exercise that is in one of the languages has no editor. */
export type Obstacle =
  | { reason: 'test-runner-off' | 'no-tests' | 'too-large' }
  | { reason: 'missing-file'; file: string }
  | { reason: 'missing-import'; file: string; module: string };

export interface ExerciseInput {
  /** As the exercise's configuration lists them. */
  listed: Record<'solution' | 'test' | 'editor', readonly string[]>;
  /** The files that a learner is given, which never include an example solution. */
  paths: string[];
  /** Undefined for a file that is not text. */
  textOf: (path: string) => string | undefined;
  testRunner: boolean;
  custom: Record<string, unknown>;
  indent: Indent;
}

const isWrittenIn = ({ suffixes }: Language, path: string): boolean => suffixes.includes(posix.extname(path));

/** Adds to `files` what the tests and the solution import or name, however indirectly. */
function addSupportFiles(files: EditorFile[], roots: string[], language: Language, input: ExerciseInput): Obstacle[] {
  const dataFiles = input.paths.filter((path) => !isWrittenIn(language, path));
  const reached = new Set(roots);
  const obstacles: Obstacle[] = [];
  for (const path of reached) {
    const text = input.textOf(path);
    if (text === undefined) continue;
    if (!files.some((file) => file.path === path)) files.push({ path, text, role: 'support' });
    if (!isWrittenIn(language, path)) continue;
    for (const module of language.importsOf(text)) {
      const imported = language.resolveImport(module, path, input.paths);
      if (imported !== undefined) reached.add(imported);
      else if (!language.hasModule(module)) obstacles.push({ reason: 'missing-import', file: path, module });
    }
    for (const data of dataFiles) if (text.includes(posix.basename(data))) reached.add(data);
  }
  return obstacles;
}

/** Undefined when the exercise is in none of the languages. */
export function planWorkspace(input: ExerciseInput): Workspace | Obstacle | undefined {
  const { solution, test } = input.listed;
  const language = LANGUAGES.find((each) => [...solution, ...test].every((path) => isWrittenIn(each, path)));
  if (!language || solution.length === 0) return undefined;
  if (!input.testRunner) return { reason: 'test-runner-off' };

  const files: EditorFile[] = [];
  for (const role of ['solution', 'test', 'editor'] as const) {
    for (const path of input.listed[role]) {
      if (files.some((file) => file.path === path)) continue;
      const text = input.textOf(path);
      if (text !== undefined) files.push({ path, text, role });
      else if (role !== 'editor') return { reason: 'missing-file', file: path };
    }
  }
  const testFiles = [...new Set(test)].filter((path) => language.canRun?.(path) ?? true);
  if (testFiles.length === 0) return { reason: 'no-tests' };

  const [obstacle] = addSupportFiles(files, [...testFiles, ...solution], language, input);
  if (obstacle) return obstacle;
  if (files.reduce((sum, { text }) => sum + text.length, 0) > CHARACTER_LIMIT) return { reason: 'too-large' };
  return {
    language: language.id,
    files,
    plan: {
      files: testFiles,
      taskPerGroup: input.custom['flag.tests.task-per-describe'] === true,
      hasOptionalTests: input.custom['flag.tests.includes-optional'] === true,
    },
    indent: input.indent,
    notes: language.notesOn?.([...solution, ...test]) ?? [],
  };
}

export function describeObstacle(obstacle: Obstacle): string {
  switch (obstacle.reason) {
    case 'test-runner-off':
      return 'its configuration says "test_runner": false';
    case 'no-tests':
      return 'it has no test file that can run in a browser';
    case 'too-large':
      return `its files hold over ${CHARACTER_LIMIT.toLocaleString('en')} characters`;
    case 'missing-file':
      return `${obstacle.file} is missing, or is not text`;
    case 'missing-import':
      return `${obstacle.file} imports ${obstacle.module}, which the runtime lacks`;
  }
}
