// The repairs of `check --fix`.
import { lstatSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Rule } from '../diagnostics/rules.ts';
import { repairFences, repairReferences } from '../markdown/repairs.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import { applyChanges, type Change } from './changes.ts';
import { changesTo, openText, tryEach } from './editable.ts';
import { generate } from './generate.ts';
import { withoutTrailingCommas } from './json-tokens.ts';

export interface Repair {
  /** The folder that `file` is relative to. */
  root: string;
  file: string;
  rule: Rule;
}

interface Planned {
  change: Change;
  rules: Rule[];
}

/** Each is given the lines that were reported. The one that adds and removes lines comes last. */
const TEXT_REPAIRS: [Rule, (text: string, lineNumbers: ReadonlySet<number>) => string][] = [
  ['lenient-json', withoutTrailingCommas],
  ['unknown-admonition', repairFences],
  ['admonition-reference', repairReferences],
];

/** A repair can uncover another, as when a mended concept leaves the introduction that includes it stale. */
const MOST_ROUNDS = 5;

function repairText(folder: Folder, file: string, diagnostics: Diagnostic[]): Planned[] {
  const needed = TEXT_REPAIRS.filter(([rule]) => diagnostics.some((diagnostic) => diagnostic.rule === rule));
  let text = needed.length > 0 ? openText(folder, file)?.text : undefined;
  if (text === undefined) return [];
  const rules: Rule[] = [];
  for (const [rule, repair] of needed) {
    const lineNumbers = new Set(diagnostics.filter((other) => other.rule === rule).map(({ line }) => line));
    const repaired = repair(text, lineNumbers);
    if (repaired !== text) rules.push(rule);
    text = repaired;
  }
  return changesTo(folder, file, text).map((change) => ({ change, rules }));
}

function regenerate(folder: Folder, diagnostics: Diagnostic[]): Planned[] {
  const stale = diagnostics.filter(({ rule }) => rule === 'stale-template');
  if (stale.length === 0) return [];
  const docsFolders = new Set(stale.map(({ file }) => path.posix.dirname(file)));
  const track = loadTrack(folder, () => undefined);
  return generate(track, folder)
    .changes.filter((change) => docsFolders.has(path.posix.dirname(change.path)))
    .map((change) => ({ change, rules: ['stale-template'] }));
}

function repairFolder(root: string, diagnostics: Diagnostic[]): Repair[] {
  const folder = new Folder(root);
  const isNoLink = ({ change }: Planned): boolean =>
    !lstatSync(path.join(root, change.path), { throwIfNoEntry: false })?.isSymbolicLink();
  // A file that cannot be edited safely is passed over, and its diagnostics stand.
  const byFile = [...Map.groupBy(diagnostics, ({ file }) => file)];
  const edits = tryEach(byFile, ([file, found]) => repairText(folder, file, found)).results.filter(isNoLink);
  // Introductions wait until the texts that they are made from are mended.
  const planned = edits.length > 0 ? edits : regenerate(folder, diagnostics).filter(isNoLink);
  const changes = planned.map(({ change }) => change);
  applyChanges(root, changes);
  return planned.flatMap(({ change, rules }) => rules.map((rule) => ({ root, file: change.path, rule })));
}

/** Repairs what `find` reports where there is one right answer, and returns what it reports after that. */
export async function fixAll(
  find: () => Promise<Diagnostic[]>,
): Promise<{ diagnostics: Diagnostic[]; repairs: Repair[] }> {
  const repairs: Repair[] = [];
  let diagnostics = await find();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Translations are another project's files.
    const own = diagnostics.filter(({ translates }) => translates === undefined);
    const byRoot = [...Map.groupBy(own, ({ root }) => root)];
    const made = byRoot.flatMap(([root, found]) => repairFolder(root, found));
    if (made.length === 0) break;
    repairs.push(...made);
    diagnostics = await find();
  }
  return { diagnostics, repairs };
}
