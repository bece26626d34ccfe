import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { findNodeAtLocation, getNodeValue, parseTree } from 'jsonc-parser';
import { isKebab } from '../check/schemas.ts';
import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import type { Folder } from '../track/folder.ts';
import { parseJson } from '../track/json.ts';
import type { Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { appendToList } from './append-json.ts';
import type { Change } from './changes.ts';
import type { NewKind } from './kinds.ts';
import { conceptScaffold, essayScaffold, exerciseScaffold, type Scaffold } from './scaffolds.ts';

export interface Request {
  kind: NewKind;
  slug: string;
  exercise?: string;
  authors: string[];
}

function scaffoldFor(track: Track, { kind, slug, exercise: parent = '', authors }: Request): Scaffold {
  if (kind === 'concept') return conceptScaffold(slug, authors);
  if (kind === 'approach' || kind === 'article') {
    const exercise = track.exercises.find((other) => other.slug === parent);
    if (exercise) return essayScaffold(track, exercise, kind, slug, authors);
    throw new Failure(
      `The track has no exercise "${parent}".`,
      didYouMean(
        parent,
        track.exercises.map((other) => other.slug),
        'Use a slug from config.json.',
      ),
    );
  }
  if ([...track.exercises, ...track.deprecated].some((other) => other.slug === slug)) {
    throw new Failure(`config.json already lists an exercise "${slug}".`, 'Choose another slug.');
  }
  return exerciseScaffold(track, kind === 'concept-exercise' ? 'concept' : 'practice', slug, authors);
}

function register(reader: Reader, { list: { file, keys }, entry }: Scaffold, slug: string): Change {
  const bytes = reader.bytes(file);
  if (reader.has(file) && !(bytes && isUtf8(bytes.data) && !bytes.data.includes(0))) {
    throw new Failure(
      `${file} cannot be read as UTF-8, so it cannot be edited safely.`,
      'Save it as UTF-8, and try again.',
    );
  }
  const text = bytes?.data.toString() ?? '{}\n';
  const plain = text.replace(/^\ufeff/, '');
  parseJson(reader.startOf(file, plain).file, (rule, ...rest) => {
    if (rule !== 'lenient-json') throw new FileFailure(createDiagnostic(rule, ...rest));
  });
  const tree = parseTree(plain, [], { allowTrailingComma: true });
  const list = tree && findNodeAtLocation(tree, keys);
  if (
    list?.type === 'array' &&
    (getNodeValue(list) as ({ slug?: unknown } | null)[]).some((other) => other?.slug === slug)
  ) {
    throw new Failure(`${file} already lists "${slug}".`, 'Choose another slug.');
  }
  const content = appendToList(text, keys, entry);
  if (content === undefined)
    throw new Failure(`"${keys.join('.')}" in ${file} is not a list.`, 'Make it one, and try again.');
  return { path: bytes?.path ?? file, content };
}

/** The files to write for a new thing, its list last. Throws where one would be overwritten. */
export function planNew(track: Track, folder: Folder, request: Request): Change[] {
  const { slug } = request;
  if (!isKebab(slug) || slug.length > 200) {
    const suggestion =
      slug
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 60) || 'my-slug';
    throw new Failure(
      `"${slug}" cannot be a slug.`,
      `Use lower-case words joined by hyphens, such as "${suggestion}".`,
    );
  }
  const scaffold = scaffoldFor(track, request);
  const reader = new Reader(folder, track.slug, () => undefined);
  const registration = register(reader, scaffold, slug);
  if (reader.has(scaffold.folder)) {
    throw new Failure(
      `${scaffold.folder} already exists.`,
      `Choose another slug, or add that folder to ${scaffold.list.file} yourself.`,
    );
  }
  const files = Object.entries(scaffold.files).map(([name, content]) => ({
    path: posix.join(scaffold.folder, name),
    content,
  }));
  const stray = files.find(({ path }) => !path.startsWith(`${scaffold.folder}/`));
  if (stray)
    throw new Failure(
      `A pattern under "files" in config.json leads out of the exercise, to ${stray.path}.`,
      'Mend the pattern.',
    );
  return [...files, registration];
}
