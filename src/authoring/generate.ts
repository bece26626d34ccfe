import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import type { Folder } from '../track/folder.ts';
import { loadTemplate } from '../track/load-template.ts';
import type { Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { includable } from '../track/template.ts';
import type { Change } from './changes.ts';
import { changeTo, tryEach } from './editable.ts';

export interface Generated {
  /** The introductions that are what their templates give. */
  upToDate: string[];
  changes: Change[];
  errors: Diagnostic[];
}

/** Like configlet, it goes by folders, listed or not. */
function exerciseFolders(root: Folder, only?: string): string[] {
  const all = ['exercises/concept', 'exercises/practice'].flatMap((parent) =>
    root.list(parent).map((slug) => ({ slug, folder: `${parent}/${slug}` })),
  );
  const chosen = all.filter(({ slug }) => slug === (only ?? slug));
  if (only === undefined || chosen.length > 0) return chosen.map(({ folder }) => folder);
  const slugs = all.map(({ slug }) => slug);
  throw new Failure(`The track has no exercise "${only}".`, didYouMean(only, slugs, 'Use a slug from config.json.'));
}

/** Compares each introduction with what its template gives. */
export function generate(track: Track, root: Folder, only?: string): Generated {
  const problems = new Diagnostics();
  const reader = new Reader(root, track.slug, problems.report);
  const concepts = includable(track.concepts);
  const upToDate: string[] = [];
  const { results: changes, errors } = tryEach(exerciseFolders(root, only), (folder) => {
    const { file, expansion, committed } = loadTemplate(reader, folder, concepts) ?? {};
    if (!file || !expansion) return [];
    const path = committed?.path ?? file.path.replace(/[^/]*$/, 'introduction.md');
    if (committed?.text !== expansion.text) return [changeTo(root, path, expansion.text)];
    upToDate.push(path);
    return [];
  });
  const all = new Diagnostics([...problems.list(), ...errors]).list();
  return { upToDate, changes, errors: all.filter(({ severity }) => severity === 'error') };
}
