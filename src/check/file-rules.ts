import { posix } from 'node:path';
import type { Place } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../support/nearest.ts';
import { ESSAY_GROUPS } from '../track/essays.ts';
import type { JsonFile } from '../track/json.ts';
import type { Exercise, Track } from '../track/model.ts';
import type { Reader } from '../track/reader.ts';
import { CONCEPT_FILES, EXERCISE_FILES, SNIPPET_LINES, TRACK_FILES } from './required-files.ts';

/** The entries of a list in a JSON file, whatever shape the file turns out to have. */
function listIn(data: JsonFile | undefined, ...keys: string[]): unknown[] {
  const list = keys.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], data?.value);
  return Array.isArray(list) ? list : [];
}

const slugsIn = (list: unknown[]): string[] => list.map((entry) => String((entry as { slug?: unknown } | null)?.slug));

/** A file that does not exist has no line to point at, so the finding stands at what asks for it. */
export function checkRequiredFiles({ config, concepts, exercises, data }: Track, reader: Reader): void {
  const { report } = reader;
  const need = (file: string, place: Place, hint = 'Add it.'): void => {
    if (!reader.has(file))
      report('missing-file', place, `${file} does not exist, and Exercism requires it.`, hint, { path: file });
  };
  const checkExercise = ({ kind, folder, place, template, digDeeper }: Exercise): void => {
    for (const name of EXERCISE_FILES[kind])
      if (!(template && name.endsWith('introduction.md'))) need(`${folder}/${name}`, place);
    const meta = data[`${folder}/.meta/config.json`];
    for (const key of ['solution', 'test', 'example', 'exemplar', 'editor', 'invalidator']) {
      for (const [index, file] of listIn(meta, 'files', key).entries()) {
        if (meta && typeof file === 'string')
          need(
            posix.join(folder, file),
            { file: meta.file, keys: ['files', key, index] },
            'Add it, or mend this path.',
          );
      }
    }
    for (const essay of digDeeper.essays) {
      const snippet = essay.snippet?.file;
      const lines =
        snippet?.text
          .trimEnd()
          .split('\n')
          .filter((line) => essay.kind === 'approach' || !line.startsWith('```')) ?? [];
      if (!reader.folder.list(essay.folder).some((name) => /^snippet\./i.test(name))) {
        need(`${essay.folder}/snippet.${essay.kind === 'article' ? 'md' : 'txt'}`, essay.place);
      } else if (snippet && lines.length > SNIPPET_LINES) {
        report(
          'snippet-length',
          { file: snippet, offset: 0 },
          `This snippet has ${lines.length} lines.`,
          `Cut it to ${SNIPPET_LINES}.`,
        );
      }
    }
  };

  for (const file of TRACK_FILES) need(file, { file: config.file, keys: [] });
  for (const { folder, place } of concepts)
    if (reader.has(folder)) for (const name of CONCEPT_FILES) need(`${folder}/${name}`, place);
  for (const exercise of exercises) if (reader.has(exercise.folder)) checkExercise(exercise);
}

export function checkUnlistedFolders({ config, exercises, data }: Track, reader: Reader): void {
  const check = (parent: string, list: JsonFile | undefined, ...keys: string[]): void => {
    const listed = slugsIn(listIn(list, ...keys));
    const names = reader.folder.list(parent);
    for (const name of names) {
      const folder = `${parent}/${name}`;
      if (
        name.startsWith('.') ||
        listed.includes(name.toLowerCase()) ||
        listed.includes(name) ||
        reader.folder.find(folder).kind !== 'folder'
      )
        continue;
      const place = list ? { file: list.file, keys } : reader.startOf(`${parent}/config.json`);
      const hint = didYouMean(
        name,
        listed.filter((slug) => !names.includes(slug)),
        `Add it to "${keys.join('.')}", or remove the folder.`,
      );
      reader.report('unlisted-folder', place, `${folder} is not listed, so it is not published.`, hint, {
        path: folder,
      });
    }
  };
  check('concepts', config, 'concepts');
  for (const kind of ['concept', 'practice']) check(`exercises/${kind}`, config, 'exercises', kind);
  for (const { folder } of exercises) {
    for (const group of Object.values(ESSAY_GROUPS)) {
      const list = `${folder}/.${group}/config.json`;
      // A list that cannot be parsed has been reported, and says nothing about its folders.
      if (list in data || !reader.has(list)) check(`${folder}/.${group}`, data[list], group);
    }
  }
}
