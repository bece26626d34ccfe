// What syncing changes in an exercise's documents and its .meta/config.json.
import type { Change } from '../../authoring/changes.ts';
import { changesTo, changeTo, fault, openText, toEditableJson } from '../../authoring/editable.ts';
import {
  type Json,
  type JsonObject,
  printJson,
  refuseComments,
  repeatedKeys,
  toJson,
} from '../../authoring/format/ordered-json.ts';
import { expandFilePatterns } from '../../track/file-patterns.ts';
import type { Catalogue, ListedExercise } from '../catalogue.ts';
import type { Specs } from '../specs.ts';

const answerKey = ({ kind }: ListedExercise): string => (kind === 'concept' ? 'exemplar' : 'example');

/** Sets a key. A new one goes to `position`, since the keys that are there keep their order. */
function setAt(object: JsonObject, key: string, value: Json, position = object.size): void {
  const after = object.has(key) ? [] : [...object].slice(position);
  for (const [other] of after) object.delete(other);
  object.set(key, value);
  for (const [other, kept] of after) object.set(other, kept);
}

const indexOf = (object: JsonObject, key: string): number => [...object.keys()].indexOf(key);

/** Adds the keys that every exercise must have, and returns its `files`. */
function addRequiredKeys(config: JsonObject, exercise: ListedExercise): JsonObject {
  setAt(config, 'authors', config.get('authors') ?? [], 0);
  const given = config.get('files');
  const files = given instanceof Map ? given : new Map<string, Json>();
  setAt(config, 'files', files, indexOf(config, config.has('contributors') ? 'contributors' : 'authors') + 1);
  const next = ['source', 'source_url', 'custom'].find((key) => config.has(key));
  setAt(config, 'blurb', config.get('blurb') ?? '', next === undefined ? undefined : indexOf(config, next));
  let position = 0;
  for (const role of ['solution', 'test', answerKey(exercise)]) {
    setAt(files, role, files.get(role) ?? [], position);
    position = indexOf(files, role) + 1;
  }
  return files;
}

/** Rewrites the exercise's configuration if `edit` says that it changed something, or if there is none yet. */
function editConfig({ folder }: Catalogue, exercise: ListedExercise, edit: (config: JsonObject) => boolean): Change[] {
  const path = `${exercise.path}/.meta/config.json`;
  const file = openText(folder, path);
  let config = new Map<string, Json>();
  if (file) {
    const { tree } = toEditableJson(file);
    const written = toJson(tree, file.text);
    const files = written instanceof Map ? written.get('files') : undefined;
    if (!(written instanceof Map) || (files && !(files instanceof Map))) {
      const place = { file, keys: files ? ['files'] : [] };
      throw fault('invalid-value', place, 'This should be an object, so the file cannot be synced.', 'Make it one.');
    }
    config = written;
    if (!edit(config)) return [];
    refuseComments(file);
    const [repeat] = repeatedKeys(tree);
    if (repeat) {
      const message = `"${repeat.key}" is repeated, and syncing would lose one of its values.`;
      throw fault('lenient-json', { file, offset: repeat.offset }, message, 'Keep one of the two.');
    }
  } else edit(config);
  addRequiredKeys(config, exercise);
  return [changeTo(folder, path, printJson(config))];
}

export function syncDocs({ folder }: Catalogue, { kind, slug, path }: ListedExercise, specs: Specs): Change[] {
  if (kind !== 'practice') return [];
  return Object.entries(specs.docs(slug)).flatMap(([name, text]) => changesTo(folder, `${path}/.docs/${name}`, text));
}

export function syncMetadata(catalogue: Catalogue, exercise: ListedExercise, specs: Specs): Change[] {
  const metadata = exercise.kind === 'practice' ? specs.metadata(exercise.slug) : undefined;
  if (!metadata) return [];
  return editConfig(catalogue, exercise, (config) => {
    const stale = (['blurb', 'source', 'source_url'] as const).filter(
      (key) => (config.get(key) ?? (key === 'blurb' ? '' : undefined)) !== metadata[key],
    );
    for (const key of stale) {
      const value = metadata[key];
      if (value === undefined) config.delete(key);
      else config.set(key, value);
    }
    return stale.length > 0;
  });
}

/** Fills each empty list of files from the track's patterns. */
export function syncFilePaths(catalogue: Catalogue, exercise: ListedExercise): Change[] {
  return editConfig(catalogue, exercise, (config) => {
    const files = addRequiredKeys(config, exercise);
    const answer = answerKey(exercise);
    let isChanged = false;
    for (const role of ['solution', 'test', answer, 'editor', 'invalidator']) {
      const listed = files.get(role) ?? [];
      const paths = expandFilePatterns(catalogue.filePatterns[role] ?? [], exercise.slug);
      const isEmpty = Array.isArray(listed) && listed.length <= 1 && !listed[0];
      if (!isEmpty || paths.length === 0) continue;
      setAt(files, role, paths, role === 'editor' ? indexOf(files, answer) + 1 : undefined);
      isChanged = true;
    }
    return isChanged;
  });
}
