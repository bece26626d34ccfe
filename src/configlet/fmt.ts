import type { Change } from '../authoring/changes.ts';
import { changeTo, openJson, tryEach } from '../authoring/editable.ts';
import { format } from '../authoring/format/format.ts';
import { type Layout, LAYOUTS } from '../authoring/format/layouts.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { loadCatalogue } from './catalogue.ts';

export interface FormatPlan {
  root: string;
  /** The files that are as they should be. */
  formatted: string[];
  changes: Change[];
  /** What the changes would drop. */
  losses: Diagnostic[];
  /** One for each file that cannot be formatted. */
  errors: Diagnostic[];
}

/** What formatting would change in the track, or in only one of its exercises. */
export function planFormat(root: string, only?: string): FormatPlan {
  const { folder, exercises } = loadCatalogue(root, only);
  const files: { path: string; layout: Layout }[] = [];
  if (only === undefined) files.push({ path: 'config.json', layout: LAYOUTS.track });
  for (const exercise of exercises) {
    files.push({ path: `${exercise.path}/.meta/config.json`, layout: LAYOUTS[exercise.kind] });
    for (const group of ['approaches', 'articles'] as const) {
      const path = `${exercise.path}/.${group}/config.json`;
      if (folder.find(path).kind !== 'missing') files.push({ path, layout: LAYOUTS[group] });
    }
  }

  const { results, errors } = tryEach(files, ({ path, layout }) => {
    const { text, losses } = format(openJson(folder, path), layout);
    const change = changeTo(folder, path, text);
    // configlet cannot read a byte-order mark, so formatting removes it.
    const content = change.content.replace(/^\ufeff+/, '');
    return [{ change: { ...change, content }, losses, isFormatted: content === change.original?.toString() }];
  });
  return {
    root: folder.root,
    formatted: results.filter(({ isFormatted }) => isFormatted).map(({ change }) => change.path),
    changes: results.filter(({ isFormatted }) => !isFormatted).map(({ change }) => change),
    losses: results.flatMap(({ losses }) => losses),
    errors,
  };
}
