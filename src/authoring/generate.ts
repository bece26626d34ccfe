import { createTwoFilesPatch } from 'diff';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import type { Folder } from '../track/folder.ts';
import { loadTemplate } from '../track/load-template.ts';
import type { Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { includable } from '../track/template.ts';
import type { Change } from './changes.ts';

export interface Introduction extends Change {
  /** From the committed file to the expansion; absent when they agree. */
  diff?: string;
}

function diffOf(path: string, committed: string | undefined, expansion: string): string {
  const from = committed === undefined ? '/dev/null' : path;
  const patch = createTwoFilesPatch(from, path, committed ?? '', expansion, undefined, undefined, {
    context: 2,
    timeout: 5000,
  });
  return patch?.replace(/^(Index:.*\n)?=+\n/, '') ?? 'The two differ throughout.\n';
}

/** Compares each introduction with what its template gives. Like configlet, it goes by folders, listed or not. */
export function generate(
  track: Track,
  root: Folder,
  only?: string,
): { introductions: Introduction[]; errors: Diagnostic[] } {
  const problems = new Diagnostics();
  const reader = new Reader(root, track.slug, problems.report);
  const all = ['exercises/concept', 'exercises/practice'].flatMap((parent) =>
    reader.folder.list(parent).map((slug) => ({ slug, folder: `${parent}/${slug}` })),
  );
  const chosen = all.filter(({ slug }) => slug === (only ?? slug));
  if (only !== undefined && chosen.length === 0) {
    throw new Failure(
      `The track has no exercise "${only}".`,
      didYouMean(
        only,
        all.map(({ slug }) => slug),
        'Use a slug from config.json.',
      ),
    );
  }
  const concepts = includable(track.concepts);
  const introductions = chosen.flatMap(({ folder }): Introduction[] => {
    const { file, expansion, committed } = loadTemplate(reader, folder, concepts) ?? {};
    if (!file || !expansion) return [];
    const path = committed?.path ?? file.path.replace(/[^/]*$/, 'introduction.md');
    return [
      {
        path,
        content: expansion.text,
        diff: committed?.text === expansion.text ? undefined : diffOf(path, committed?.text, expansion.text),
      },
    ];
  });
  return { introductions, errors: problems.list().filter(({ severity }) => severity === 'error') };
}
