import { existsSync } from 'node:fs';
import path from 'node:path';
import { Diagnostics, type Report } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { Failure } from '../support/failure.ts';
import { displayPath } from '../support/paths.ts';
import { titleFromSlug } from '../support/text.ts';
import { loadConcepts } from './concepts.ts';
import { loadDocs } from './docs.ts';
import { loadExercises } from './exercises.ts';
import type { Folder } from './folder.ts';
import { type DataFile, parseJson } from './json.ts';
import { checkSlug, type Loading } from './loading.ts';
import type { Track } from './model.ts';
import { Reader } from './reader.ts';
import { type TrackConfig, trackSchema } from './schemas.ts';
import { type Source, writtenSource } from './source.ts';
import { readData } from './validate.ts';

function notATrack(root: string): Failure {
  const shown = displayPath(root) === '.' ? 'The current folder' : displayPath(root);
  if (path.basename(root) === 'config.json')
    return new Failure(`${shown} is a file, not a track.`, 'Name the folder that holds it.');
  const problem = existsSync(root) ? 'is not a track: it has no config.json' : 'does not exist';
  return new Failure(`${shown} ${problem}.`, "Name the folder that holds an Exercism track's config.json.");
}

function tryConfig(reader: Reader): { json: DataFile; config: TrackConfig } | undefined {
  const file = reader.text('config.json');
  const json = file && parseJson(file, reader.report);
  const config = json && readData(trackSchema, json, reader.report);
  return config && checkSlug(config.slug, json.placeOf(['slug']), reader) ? { json, config } : undefined;
}

/** Reads config.json once just for the slug, which every diagnostic about the track carries. */
function slugOf(folder: Folder): string {
  if (folder.find('config.json').kind === 'missing') throw notATrack(folder.root);
  const problems = new Diagnostics();
  const read = tryConfig(new Reader(folder, path.basename(folder.root), problems.report));
  const errors = problems.list().filter(({ severity }) => severity === 'error');
  // Without its lists a track would build as an empty site, and replace a good one.
  const fatal = errors.find(({ message }) => /^"(slug|concepts|exercises(\.\w+)?)"/.test(message));
  if (!read || fatal) throw new FileFailure(fatal ?? errors[0]!);
  return read.config.slug;
}

/** Throws a `Failure` when the folder is not a track. Any other fault costs a diagnostic. */
export function loadTrack(folder: Folder, report: Report): Track {
  const reader = new Reader(folder, slugOf(folder), report);
  const { json, config } = tryConfig(reader)!;
  const loading: Loading = { reader, config: json, data: new Map() };
  const concepts = loadConcepts(loading, config);
  const includable = new Map(
    concepts.map(({ concept, introduction }) => [concept.slug, { title: concept.title, introduction }]),
  );
  const { exercises, deprecated } = loadExercises(loading, config, includable);
  const taught = new Set(exercises.flatMap(({ draft, teaches }) => (draft ? [] : teaches.map(({ value }) => value))));
  const shared = (name: string): Source | undefined => writtenSource(reader.text(`exercises/shared/.docs/${name}.md`));
  const licence = ['LICENSE', 'LICENSE.md', 'LICENSE.txt', 'LICENCE'].find((name) => reader.has(name));

  return {
    slug: config.slug,
    title: config.language || titleFromSlug(config.slug),
    blurb: config.blurb,
    reader,
    config: json,
    data: loading.data,
    keyFeatures: config.key_features.filter((feature) => feature !== undefined),
    concepts: concepts.map(({ concept }) => ({
      ...concept,
      draft: !concept.about && !concept.introduction && !taught.has(concept.slug),
    })),
    exercises,
    deprecated,
    includable,
    filePatterns: config.files,
    snippetExtension: config.approaches.snippet_extension,
    about: writtenSource(reader.text('docs/ABOUT.md')),
    snippet: reader.text('docs/SNIPPET.txt'),
    docs: loadDocs(loading),
    shared: {
      tests: shared('tests'),
      help: shared('help'),
      debug: shared('debug'),
      representations: shared('representations'),
    },
    conceptNotes: reader.text('concepts/README.md'),
    licence: licence === undefined ? undefined : reader.text(licence),
  };
}
