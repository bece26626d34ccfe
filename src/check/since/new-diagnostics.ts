// Tells which diagnostics are new, though lines, list entries and whole files may have moved.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { diffArrays } from 'diff';
import type { Diagnostic, TextFile } from '../../diagnostics/diagnostic.ts';
import { getOrCreate } from '../../support/maps.ts';
import { textAt, valueAt } from '../../support/values.ts';
import { Folder } from '../../track/folder.ts';
import { parseJson } from '../../track/json.ts';
import { Reader } from '../../track/reader.ts';

const DIFF_TIMEOUT_MS = 5000;

const pathOf = ({ root, file }: Diagnostic): string => path.join(root, file);

/** Reads the files that diagnostics point into, each once. */
class Sources {
  readonly #folders = new Map<string, Folder>();
  readonly #files = new Map<string, TextFile | undefined>();
  readonly #values = new Map<string, unknown>();

  file(diagnostic: Diagnostic): TextFile | undefined {
    const { root, file } = diagnostic;
    const folder = getOrCreate(this.#folders, root, () => new Folder(root));
    return getOrCreate(this.#files, pathOf(diagnostic), () => new Reader(folder, '', () => undefined).text(file));
  }

  json(diagnostic: Diagnostic): unknown {
    const file = this.file(diagnostic);
    return getOrCreate(this.#values, pathOf(diagnostic), () => file && parseJson(file, () => undefined)?.value);
  }
}

/** What a diagnostic says, without what depends on its position. A list's entry is named by its slug or its value. */
function complaintOf(diagnostic: Diagnostic, sources: Sources): string {
  const { rule, message, subject } = diagnostic;
  const { keys } = subject;
  if (!keys) return JSON.stringify([rule, message]);
  const names = keys.map((key, depth) => {
    if (typeof key !== 'number') return String(key);
    const entry = valueAt(sources.json(diagnostic), keys.slice(0, depth + 1));
    return typeof entry === 'object' ? (textAt(entry, ['slug']) ?? textAt(entry, ['url'])) : entry;
  });
  return JSON.stringify([rule, message.replace(/\[\d+\]/g, ''), names]);
}

/** The numbers of the lines of `after` that `before` does not have. */
function addedLines(before = '', after = ''): Set<number> {
  const added = new Set<number>();
  let line = 1;
  for (const run of diffArrays(before.split('\n'), after.split('\n'), { timeout: DIFF_TIMEOUT_MS }) ?? []) {
    if (run.removed) continue;
    if (run.added) for (let index = 0; index < run.count; index++) added.add(line + index);
    line += run.count;
  }
  return added;
}

/** The diagnostics of one file that are more than it had before. Among those that say the same, added lines go first. */
function newInFile(earlier: Diagnostic[], current: Diagnostic[], sources: Sources): Diagnostic[] {
  const [old] = earlier;
  const [now] = current;
  if (!old || !now) return current;
  const known = Map.groupBy(earlier, (diagnostic) => complaintOf(diagnostic, sources));
  let added: Set<number> | undefined;
  return [...Map.groupBy(current, (diagnostic) => complaintOf(diagnostic, sources))].flatMap(([complaint, same]) => {
    const count = known.get(complaint)?.length ?? 0;
    if (count === 0 || count >= same.length) return same.slice(count);
    const lines = (added ??= addedLines(sources.file(old)?.text, sources.file(now)?.text));
    return same.toSorted((a, b) => Number(lines.has(a.line)) - Number(lines.has(b.line))).slice(count);
  });
}

/** `earlier` points into a copy of the old files, and `presentPath` says where a file of that copy is now. */
export function newDiagnostics(
  earlier: Diagnostic[],
  current: Diagnostic[],
  presentPath: (file: string) => string,
): Diagnostic[] {
  const sources = new Sources();
  const textOf = ([first]: Diagnostic[]): string | undefined => first && sources.file(first)?.text;
  const earlierByFile = Map.groupBy(earlier, (diagnostic) => presentPath(pathOf(diagnostic)));
  const ofRemovedFiles = [...earlierByFile].filter(([file]) => !existsSync(file)).map(([, found]) => found);
  const removedByText = Map.groupBy(ofRemovedFiles, textOf);

  const fresh = new Set<Diagnostic>();
  for (const [file, found] of Map.groupBy(current, pathOf)) {
    // A file that has the very text of one that is gone was renamed.
    const text = earlierByFile.has(file) ? undefined : textOf(found);
    const before = earlierByFile.get(file) ?? (text ? removedByText.get(text)?.pop() : undefined) ?? [];
    for (const diagnostic of newInFile(before, found, sources)) fresh.add(diagnostic);
  }
  // A fault that stops the check is never old news, since nothing else was looked at.
  return current.filter((diagnostic) => fresh.has(diagnostic) || diagnostic.fatal);
}
