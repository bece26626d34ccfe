import { posix } from 'node:path';
import { didYouMean } from '../support/nearest.ts';
import { titleFromSlug } from '../support/text.ts';
import { readLearnerBytes } from './download-files.ts';
import { loadDigDeeper } from './essays.ts';
import { describeLearnerFiles } from './exercise-files.ts';
import { workspaceOf } from './exercise-workspace.ts';
import { expandFilePatterns } from './file-patterns.ts';
import { GitView } from './git-ignore.ts';
import {
  checkFolder,
  creditsOf,
  type Entry,
  type Loading,
  loadJson,
  placed,
  present,
  usableEntries,
} from './loading.ts';
import { loadTemplate } from './load-template.ts';
import type { Exercise, Status, Track } from './model.ts';
import { type ExerciseEntry, exerciseMetaSchema, type FileLists, type TrackConfig } from './schemas.ts';
import { isWritten, type Source, writtenSource } from './source.ts';
import type { Includable } from './template.ts';
import { isSafePath } from './withheld.ts';

export const STATUSES: readonly Status[] = ['active', 'beta', 'wip', 'deprecated'];

function statusOf({ item, keys }: Entry<ExerciseEntry>, { reader, config }: Loading): Status {
  const status = STATUSES.find((known) => known === item.status);
  if (status) return status;
  const message = `"${item.status}" is not a status, so the exercise is treated as a draft.`;
  const hint = didYouMean(item.status, STATUSES, `Use one of: ${STATUSES.join(', ')}.`);
  reader.report('invalid-value', config.placeOf([...keys, 'status']), message, hint);
  return 'wip';
}

interface ListedFiles {
  files: Exercise['files'];
  inEditor: Record<'solution' | 'test' | 'editor', string[]>;
}

function filesOf(listed: FileLists, patterns: FileLists, slug: string, refuse: (file: string) => void): ListedFiles {
  const usual = (key: keyof FileLists): string[] => expandFilePatterns(patterns[key], slug);
  const own = (key: keyof FileLists): string[] => (present(listed[key]).length > 0 ? present(listed[key]) : usual(key));
  const paths = (...lists: string[][]): string[] => present(lists.flat().map((file) => posix.normalize(file)));
  const forLearners = paths(own('solution'), own('test'), own('editor'), own('invalidator'));
  for (const file of forLearners) if (!isSafePath(file)) refuse(file);
  const safe = (...keys: (keyof FileLists)[]): string[] => paths(...keys.map(own)).filter(isSafePath);
  const files = {
    stubs: safe('solution'),
    tests: safe('test'),
    given: safe('test', 'editor', 'invalidator'),
    solutions: paths(own('example'), own('exemplar'), usual('example'), usual('exemplar')),
  };
  return { files, inEditor: { solution: files.stubs, test: files.tests, editor: safe('editor') } };
}

export function loadExercises(
  loading: Loading,
  config: TrackConfig,
  concepts: Includable,
  drafts: boolean,
): Pick<Track, 'exercises' | 'deprecated'> {
  const { reader } = loading;
  const git = new GitView(reader.folder);
  const taken = new Set<string>();
  const entries = (['concept', 'practice'] as const).flatMap((kind) =>
    usableEntries(config.exercises[kind], ['exercises', kind], loading.config, reader, taken).map((entry) => {
      return { ...entry, kind, status: statusOf(entry, loading) };
    }),
  );

  const load = ({ item, keys, place, kind, status }: (typeof entries)[number]): Exercise => {
    const { slug } = item;
    const folder = `exercises/${kind}/${slug}`;
    checkFolder(folder, place, reader);
    const meta = loadJson(loading, `${folder}/.meta/config.json`, exerciseMetaSchema);
    const doc = (name: string): Source | undefined => writtenSource(reader.text(`${folder}/.docs/${name}.md`));
    const template = loadTemplate(reader, folder, concepts);
    const introduction = template?.expansion ?? doc('introduction');
    const slugs = (key: 'concepts' | 'practices' | 'prerequisites'): Exercise['needs'] =>
      placed(item[key], [...keys, key], loading.config);
    const draft = status === 'wip';
    const { files, inEditor } = filesOf(meta.value.files, config.files, slug, (file) => {
      const message = `${JSON.stringify(file)} is not a plain path within the exercise, so it was left out.`;
      const hint = 'Give a path with forward slashes and no control characters that stays in the folder.';
      reader.report('unsafe-path', meta.placeOf(['files']), message, hint);
    });
    const isPublished = drafts || !draft;
    const given = isPublished ? readLearnerBytes({ folder, files, place: meta.placeOf(['files']), reader, git }) : [];
    const planned = isPublished ? workspaceOf(given, inEditor, meta.value, config) : undefined;
    return {
      kind,
      slug,
      title: item.name || titleFromSlug(slug),
      blurb: meta.value.blurb,
      place,
      folder,
      status,
      draft,
      teaches: kind === 'concept' ? slugs('concepts') : [],
      practises: slugs('practices'),
      needs: slugs('prerequisites'),
      difficulty: item.difficulty,
      ...creditsOf(meta.value),
      source: meta.value.source,
      sourceUrl: meta.value.source_url
        ? { value: meta.value.source_url, place: meta.placeOf(['source_url']) }
        : undefined,
      introduction: [introduction, doc('introduction.append')].filter((source): source is Source =>
        isWritten(source?.text ?? ''),
      ),
      instructions: [doc('instructions'), doc('instructions.append')].filter((source) => source !== undefined),
      hints: doc('hints'),
      template,
      files,
      ...(isPublished ? describeLearnerFiles(given, folder, files, reader) : { learnerFiles: [], starters: [] }),
      ...(planned && ('reason' in planned ? { obstacle: planned } : { workspace: planned })),
      digDeeper: loadDigDeeper(loading, folder, config.approaches.snippet_extension),
    };
  };

  return {
    exercises: entries.filter(({ status }) => status !== 'deprecated').map(load),
    deprecated: entries
      .filter(({ status }) => status === 'deprecated')
      .map(({ item, kind }) => ({ slug: item.slug, kind })),
  };
}
