import { existsSync } from 'node:fs';
import path from 'node:path';
import { createDiagnostic, type Diagnostic, Diagnostics, type Report } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { Failure } from '../support/failure.ts';
import { LIMITS } from '../support/limits.ts';
import { displayPath } from '../support/paths.ts';
import { titleFromSlug } from '../support/text.ts';
import { loadConcepts } from './concepts.ts';
import { loadDocs } from './docs.ts';
import { loadExercises } from './exercises.ts';
import type { Folder } from './folder.ts';
import { type JsonFile, located, parseJson } from './json.ts';
import { checkSlug, type Loading } from './loading.ts';
import type { Track } from './model.ts';
import { Reader } from './reader.ts';
import { remember, type Remembered } from './remember.ts';
import { type TrackConfig, trackSchema } from './schemas.ts';
import { codeSource, type Source, writtenSource } from './source.ts';
import { includable } from './template.ts';
import { readData } from './validate.ts';

export function notATrack(root: string): Failure {
  const shown = displayPath(root) === '.' ? 'The current folder' : displayPath(root);
  if (path.basename(root) === 'config.json')
    return new Failure(`${shown} is a file, not a track.`, 'Name the folder that holds it.');
  const problem = existsSync(root) ? 'is not a track: it has no config.json' : 'does not exist';
  return new Failure(`${shown} ${problem}.`, "Name the folder that holds an Exercism track's config.json.");
}

/** Without its slug or its lists a track would build as an empty site, and replace a good one. */
function isFatal({ subject: { keys = [] } }: Diagnostic): boolean {
  const [first] = keys;
  if (first === 'exercises') return keys.length <= 2;
  return keys.length === 1 && (first === 'slug' || first === 'concepts');
}

/** Reads config.json. Its faults are reported once the slug is known, since every diagnostic carries that. */
function readConfig(folder: Folder, report: Report): { json: JsonFile; config: TrackConfig } {
  if (folder.find('config.json').kind === 'missing') throw notATrack(folder.root);
  const faults: Parameters<Report>[] = [];
  const reader = new Reader(folder, path.basename(folder.root), (...fault) => faults.push(fault));
  const text = reader.text('config.json');
  const data = text && parseJson(text, reader.report);
  const config = data && readData(trackSchema, data, reader.report);
  const isUsable = config && checkSlug(config.slug, data.placeOf(['slug']), reader);

  const errors = new Diagnostics(faults.map((fault) => createDiagnostic(...fault)))
    .list()
    .filter(({ severity }) => severity === 'error');
  const fatal = errors.find(isFatal) ?? (isUsable ? undefined : errors[0]);
  if (fatal) throw new FileFailure(fatal);
  if (!isUsable) throw notATrack(folder.root);

  const file = { ...data.file, track: config.slug };
  for (const [rule, place, ...details] of faults) report(rule, { ...place, file }, ...details);
  return { json: { file, value: data.value }, config };
}

const configs: Remembered<Buffer, ReturnType<typeof readConfig>> = new WeakMap();

/** Throws a `Failure` when the folder is not a track. Any other fault costs a diagnostic. */
export function loadTrack(folder: Folder, report: Report, drafts = false): Track {
  const entry = folder.find('config.json');
  const bytes = entry.kind === 'file' && entry.size <= LIMITS.textBytes ? folder.read(entry.path) : 'unread';
  const { json, config } =
    typeof bytes === 'string'
      ? readConfig(folder, report)
      : remember(configs, bytes, report, (tell) => readConfig(folder, tell));
  const reader = new Reader(folder, config.slug, report);
  const loading: Loading = { reader, config: located(json), data: {} };
  const concepts = loadConcepts(loading, config);
  const { exercises, deprecated } = loadExercises(loading, config, includable(concepts), drafts);
  const snippet = reader.text('docs/SNIPPET.txt');
  const taught = new Set(exercises.flatMap(({ draft, teaches }) => (draft ? [] : teaches.map(({ value }) => value))));
  const shared = (name: string): Source | undefined => writtenSource(reader.text(`exercises/shared/.docs/${name}.md`));
  const licence = ['LICENSE', 'LICENSE.md', 'LICENSE.txt', 'LICENCE'].find((name) => reader.has(name));

  return {
    slug: config.slug,
    title: config.language || titleFromSlug(config.slug),
    blurb: config.blurb,
    tags: config.tags,
    root: folder.root,
    config: json,
    data: loading.data,
    keyFeatures: config.key_features.filter((feature) => feature !== undefined),
    concepts: concepts.map((concept) => ({
      ...concept,
      draft: !concept.about && !concept.introduction && !taught.has(concept.slug),
    })),
    exercises,
    deprecated,
    filePatterns: config.files,
    snippetExtension: config.approaches.snippet_extension,
    about: writtenSource(reader.text('docs/ABOUT.md')),
    snippet: snippet?.text.trim() ? codeSource(snippet, config.slug) : undefined,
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
