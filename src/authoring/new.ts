import { posix } from 'node:path';
import { isKebab } from '../check/fields.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import { listAt, textAt } from '../support/values.ts';
import type { Folder } from '../track/folder.ts';
import type { Track } from '../track/model.ts';
import { appendToList } from './append-json.ts';
import type { Change } from './changes.ts';
import { changeTo, type EditableJson, openText, startOf, toEditableJson, tryEach } from './editable.ts';
import { format } from './format/format.ts';
import type { Layout } from './format/layouts.ts';
import type { NewKind } from './kinds.ts';
import { conceptScaffold, type Details, essayScaffold, exerciseScaffold, type Scaffold } from './scaffolds.ts';

export interface Request extends Details {
  kind: NewKind;
  /** The exercise that an approach or an article is about. */
  exercise?: string;
}

export interface Plan {
  files: Change[];
  /** The change to the list that is to have it. */
  registration: Change;
  /** The file that names its authors. */
  creditsFile: string;
}

const LONGEST_SLUG = 200;

/** Throws when the slug is malformed, or is that of an exercise already. */
export function checkNewSlug(track: Track, { kind, slug }: Request): void {
  if (!isKebab(slug) || slug.length > LONGEST_SLUG) {
    const words = slug.toLowerCase().match(/[a-z0-9]+/g) ?? ['my', 'slug'];
    const hint = `Use lower-case words joined by hyphens, such as "${words.join('-').slice(0, 60)}".`;
    throw new Failure(`"${slug}" cannot be a slug.`, hint);
  }
  const isExercise = kind === 'concept-exercise' || kind === 'practice-exercise';
  if (isExercise && [...track.exercises, ...track.deprecated].some((other) => other.slug === slug))
    throw new Failure(`config.json already lists an exercise "${slug}".`, 'Choose another slug.');
}

function scaffoldFor(track: Track, folder: Folder, request: Request): Scaffold {
  const { kind, exercise: parent = '' } = request;
  if (kind === 'concept') return conceptScaffold(request);
  if (kind === 'concept-exercise') return exerciseScaffold(track, 'concept', request);
  if (kind === 'practice-exercise') return exerciseScaffold(track, 'practice', request);
  const exercise = track.exercises.find(({ slug }) => slug === parent);
  if (exercise) {
    const isFirst = folder.list(`${exercise.folder}/.approaches`).length === 0;
    return essayScaffold(exercise, kind, request, kind === 'approach' && isFirst);
  }
  const slugs = track.exercises.map(({ slug }) => slug);
  throw new Failure(
    `The track has no exercise "${parent}".`,
    didYouMean(parent, slugs, 'Use a slug from config.json.'),
  );
}

function isFormatted(json: EditableJson, layout: Layout): boolean {
  const [formatted] = tryEach([json], () => [format(json, layout).text]).results;
  return formatted === json.file.text;
}

function register(folder: Folder, { list, entry }: Scaffold, slug: string): Change {
  const file = openText(folder, list.file) ?? startOf(folder, list.file, list.initial).file;
  const json = toEditableJson(file);
  if (listAt(json.value, list.keys).some((other) => textAt(other, ['slug']) === slug))
    throw new Failure(`${list.file} already lists "${slug}".`, 'Choose another slug.');
  const text = appendToList(file.text, list.keys, entry);
  if (text === undefined)
    throw new Failure(`"${list.keys.join('.')}" in ${list.file} is not a list.`, 'Make it one, and try again.');
  // A list that had to be made goes last, where a file that passed `fmt` would no longer do so.
  const tidy = isFormatted(json, list.layout) ? format(toEditableJson({ ...file, text }), list.layout).text : text;
  return changeTo(folder, list.file, tidy);
}

/** What to write for a new thing. Throws where a file would be overwritten. */
export function planNew(track: Track, folder: Folder, request: Request): Plan {
  checkNewSlug(track, request);
  const scaffold = scaffoldFor(track, folder, request);
  const registration = register(folder, scaffold, request.slug);
  if (folder.find(scaffold.folder).kind !== 'missing') {
    const hint = `Choose another slug, or add that folder to ${scaffold.list.file} yourself.`;
    throw new Failure(`${scaffold.folder} already exists.`, hint);
  }
  const texts = new Map(
    Object.entries(scaffold.files).map(([name, text]) => [posix.join(scaffold.folder, name), text]),
  );
  const stray = texts.keys().find((path) => !path.startsWith(`${scaffold.folder}/`));
  if (stray !== undefined) {
    const message = `A pattern under "files" in config.json leads out of the exercise, to ${stray}.`;
    throw new Failure(message, 'Mend the pattern.');
  }
  const files = [...texts, ...Object.entries(scaffold.beside ?? {})].map(([path, text]) =>
    changeTo(folder, path, text),
  );
  const hasOwnCredits = '.meta/config.json' in scaffold.files;
  return {
    files,
    registration,
    creditsFile: hasOwnCredits ? `${scaffold.folder}/.meta/config.json` : registration.path,
  };
}
