import path from 'node:path';
import { CONCEPT_FILES, EXERCISE_FILES, SNIPPET_LINES, TRACK_FILES } from '../../check/required-files.ts';
import { type Diagnostic, Diagnostics, type Place, type Report } from '../../diagnostics/diagnostic.ts';
import { uniqueBy } from '../../support/maps.ts';
import { didYouMean } from '../../support/nearest.ts';
import { listAt, textAt, valueAt } from '../../support/values.ts';
import { Folder } from '../../track/folder.ts';
import type { DataFile, KeyPath } from '../../track/json.ts';
import { notATrack } from '../../track/load-track.ts';
import { ExactReader } from './exact-reader.ts';
import { conceptSchema, essaySchemas, exerciseSchemas, linksSchema, testRunnerSchema, trackSchema } from './schemas.ts';
import { checkSyllabus } from './syllabus.ts';
import { warnOfConfig } from './warnings.ts';

/** What the checks of one track share. */
interface Linting {
  reader: ExactReader;
  /** The file that used each UUID first. */
  uuids: Map<string, string>;
}

/** A folder, and the entry that lists it. */
interface Listed {
  folder: string;
  place: Place;
}

const SNIPPETS = { approaches: 'snippet.txt', articles: 'snippet.md' };

function checkUuids({ reader, uuids }: Linting, data: DataFile, keys: KeyPath): void {
  for (const [index, entry] of listAt(data.value, keys).entries()) {
    const uuid = textAt(entry, ['uuid']);
    if (uuid === undefined) continue;
    const first = uuids.get(uuid);
    if (first === undefined) uuids.set(uuid, data.file.path);
    else {
      const place = data.placeOf([...keys, index, 'uuid']);
      const hint = 'Make a new one, with "trackbook uuid".';
      reader.report('duplicate-uuid', place, `This UUID is already in use in ${first}.`, hint);
    }
  }
}

/** Holds a list and the folders in `parent` to each other, and returns those that are both listed and there. */
function listedFolders(linting: Linting, parent: string, data: DataFile, keys: KeyPath): Listed[] {
  const { reader } = linting;
  checkUuids(linting, data, keys);
  const names = reader.subfolders(parent);
  const slugs = listAt(data.value, keys).map((entry) => textAt(entry, ['slug']));
  const withoutFolder = slugs.filter((slug) => slug !== undefined).filter((slug) => !names.includes(slug));
  for (const name of names.filter((other) => !slugs.includes(other))) {
    const hint = didYouMean(name, withoutFolder, `Add it to "${keys.join('.')}", or remove the folder.`);
    const folder = `${parent}/${name}`;
    const message = `${folder} is not listed, so it is not published.`;
    reader.report('unlisted-folder', data.placeOf(keys), message, hint, { path: folder });
  }
  // The folder of an approach or an article may be a link, and no other may.
  const mayBeLinked = data.file.path !== 'config.json';
  return slugs.flatMap((slug, index) => {
    if (!slug) return [];
    const folder = `${parent}/${slug}`;
    const place = data.placeOf([...keys, index, 'slug']);
    if (names.includes(slug) || (mayBeLinked && reader.isFolder(folder))) return [{ folder, place }];
    const message = `The folder ${folder} is listed here but does not exist.`;
    reader.report('missing-folder', place, message, 'Add it, or mend or remove this entry.', { path: folder });
    return [];
  });
}

function checkSnippet(reader: ExactReader, snippet: string): void {
  const file = reader.looseText(snippet);
  if (!file) return;
  const isFence = (line: string): boolean => snippet.endsWith('.md') && line.startsWith('```');
  const lines = file.text.replace(/\n$/, '').split('\n');
  const count = lines.filter((line) => !isFence(line)).length;
  if (count > SNIPPET_LINES)
    reader.report(
      'snippet-length',
      { file, offset: 0 },
      `This snippet has ${count} lines.`,
      `Cut it to ${SNIPPET_LINES}.`,
    );
}

/** The key is documented as optional, but configlet stops with an error where it is absent. */
function checkIntroduction(reader: ExactReader, data: DataFile, file: string): void {
  const place = data.placeOf(['introduction']);
  if (valueAt(data.value, ['introduction']) !== undefined) return reader.requireContent(file, place);
  const hint = 'Add "introduction": { "authors": ["your-name"] }, and write introduction.md beside this file.';
  reader.report('missing-key', place, '"introduction" is missing, and configlet fails without it.', hint);
}

function checkEssays(linting: Linting, exercise: Listed, group: keyof typeof SNIPPETS): void {
  const { reader } = linting;
  const parent = `${exercise.folder}/.${group}`;
  const list = `${parent}/config.json`;
  const introduction = `${parent}/introduction.md`;
  const hasIntroduction = group === 'approaches' && reader.isFile(introduction);
  if (!hasIntroduction && !reader.isFile(list) && reader.subfolders(parent).length === 0) return;

  const data = reader.requireJson(list, exercise.place, essaySchemas[group]);
  if (!data) return;
  if (group === 'approaches') checkIntroduction(reader, data, introduction);
  for (const { folder, place } of listedFolders(linting, parent, data, [group])) {
    for (const name of ['content.md', SNIPPETS[group]]) reader.requireContent(`${folder}/${name}`, place);
    checkSnippet(reader, `${folder}/${SNIPPETS[group]}`);
  }
}

function checkExercise(linting: Linting, exercise: Listed, kind: 'concept' | 'practice'): void {
  const { reader } = linting;
  const { folder, place } = exercise;
  for (const name of EXERCISE_FILES[kind]) reader.require(`${folder}/${name}`, place);
  const data = reader.requireJson(`${folder}/.meta/config.json`, place, exerciseSchemas[kind]);
  for (const role of Object.keys(exerciseSchemas[kind].shape.files.shape)) {
    for (const [index, file] of listAt(data?.value, ['files', role]).entries()) {
      if (data && typeof file === 'string' && file)
        reader.require(
          path.posix.join(folder, file),
          data.placeOf(['files', role, index]),
          'Add it, or mend this path.',
        );
    }
  }
  checkEssays(linting, exercise, 'approaches');
  checkEssays(linting, exercise, 'articles');
}

function checkConcept(reader: ExactReader, { folder, place }: Listed): void {
  for (const name of CONCEPT_FILES) reader.require(`${folder}/${name}`, place);
  reader.requireJson(`${folder}/links.json`, place, linksSchema);
  reader.requireJson(`${folder}/.meta/config.json`, place, conceptSchema);
}

function checkConfig(reader: ExactReader, data: DataFile, warn: Report): void {
  if (reader.rawText(data.file.path)?.startsWith('\ufeff')) {
    const message = "Exercism rejects a byte-order mark at the start of a track's config.json.";
    reader.report('text-encoding', { file: data.file, offset: 0 }, message, 'Save it as UTF-8 without one.');
  }
  if (valueAt(data.value, ['status', 'test_runner']) === true) reader.validate(data, testRunnerSchema);
  const config = reader.validate(data, trackSchema);
  if (!config) return;
  checkSyllabus(config, data, reader.report);
  warnOfConfig(config, data, warn);
}

function checkFolders(reader: ExactReader, data: DataFile): void {
  const linting: Linting = { reader, uuids: new Map() };
  for (const file of TRACK_FILES) reader.require(file, data.placeOf([]));
  const concepts = listedFolders(linting, 'concepts', data, ['concepts']);
  const exercises = (['concept', 'practice'] as const).flatMap((kind) =>
    listedFolders(linting, `exercises/${kind}`, data, ['exercises', kind]).map((listed) => ({ listed, kind })),
  );
  for (const concept of concepts) checkConcept(reader, concept);
  // An exercise that is listed twice has been reported, and its UUIDs would clash with themselves.
  for (const { listed, kind } of uniqueBy(exercises, (exercise) => exercise.listed.folder))
    checkExercise(linting, listed, kind);
}

/** All that `configlet lint` would reject in the track as errors, and the warnings that only it gives. */
export function lintAsConfiglet(root: string): Diagnostic[] {
  const folder = new Folder(root);
  if (folder.find('config.json').kind === 'missing') throw notATrack(folder.root);
  const errors = new Diagnostics();
  const warnings = new Diagnostics();
  const unnamed = new ExactReader(folder, '', () => undefined);
  const slug = textAt(unnamed.json('config.json')?.value, ['slug']) || path.basename(folder.root);
  const reader = new ExactReader(folder, slug, errors.report);

  const data = reader.require('config.json', reader.startOf('config.json')) ? reader.json('config.json') : undefined;
  if (data) {
    checkConfig(reader, data, warnings.report);
    checkFolders(reader, data);
  }
  return [
    ...errors.list().map((error): Diagnostic => ({ ...error, severity: 'error', fatal: !data })),
    ...warnings.list().map((warning): Diagnostic => ({ ...warning, severity: 'warning' })),
  ];
}
