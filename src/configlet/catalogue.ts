import { z } from 'zod';
import { fault, openJson } from '../authoring/editable.ts';
import { slug as slugSchema } from '../check/fields.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import { compareText } from '../support/text.ts';
import { Folder } from '../track/folder.ts';
import { notATrack } from '../track/load-track.ts';
import { reportIssue } from '../track/validate.ts';

export interface ListedExercise {
  kind: 'concept' | 'practice';
  slug: string;
  /** Its folder in the track. */
  path: string;
}

/** What config.json lists. Unlike a loaded track, it asks nothing of the exercises' own files. */
export interface Catalogue {
  folder: Folder;
  /** Those that configlet works on: all but the deprecated practice exercises. */
  exercises: ListedExercise[];
  filePatterns: Record<string, string[] | undefined>;
}

const entries = z.array(z.object({ slug: slugSchema, status: z.unknown().optional() })).nullish();
const schema = z.object({
  exercises: z.object({ concept: entries, practice: entries }).nullish(),
  files: z.record(z.string(), z.array(z.string()).optional().catch(undefined)).catch({}),
});

function readConfig(folder: Folder): z.output<typeof schema> | undefined {
  if (folder.find('config.json').kind === 'missing') throw notATrack(folder.root);
  const json = openJson(folder, 'config.json');
  const { data, error } = schema.safeParse(json.value);
  for (const issue of error?.issues ?? []) {
    reportIssue(issue, json, (...details) => {
      throw fault(...details);
    });
  }
  return data;
}

/** Reads config.json. With `only`, the catalogue has that one exercise. */
export function loadCatalogue(root: string, only?: string): Catalogue {
  const folder = new Folder(root);
  const config = readConfig(folder);
  const lists = config?.exercises ?? {};
  const all = (['concept', 'practice'] as const).flatMap((kind) => {
    const current = (lists[kind] ?? []).filter(({ status }) => kind === 'concept' || status !== 'deprecated');
    const slugs = [...new Set(current.map(({ slug }) => slug))].sort(compareText);
    return slugs.map((slug) => ({ kind, slug, path: `exercises/${kind}/${slug}` }));
  });
  const exercises = all.filter(({ slug }) => slug === (only ?? slug));
  if (only !== undefined && exercises.length === 0) {
    if (lists.practice?.some(({ slug }) => slug === only))
      throw new Failure(`${only} is deprecated, so it is left as it is.`, 'Name another exercise.');
    const slugs = all.map(({ slug }) => slug);
    throw new Failure(`The track has no exercise "${only}".`, didYouMean(only, slugs, 'Use a slug from config.json.'));
  }
  return { folder, exercises, filePatterns: config?.files ?? {} };
}
