// Reads files in order to change them. What a build would work around stops an edit, since an edit could lose text.
import { isUtf8 } from 'node:buffer';
import { type Node, parseTree } from 'jsonc-parser';
import { createDiagnostic, type Diagnostic, type Report, type TextFile } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { RULES } from '../diagnostics/rules.ts';
import { LIMITS } from '../support/limits.ts';
import { decodeText } from '../track/decode.ts';
import type { Folder } from '../track/folder.ts';
import { type DataFile, parseJson } from '../track/json.ts';
import { type Bytes, Reader } from '../track/reader.ts';
import type { Change } from './changes.ts';
import { usualLineEnd, withLineEndsOf } from './line-ends.ts';

export interface EditableJson extends DataFile {
  tree: Node;
}

export function fault(...details: Parameters<Report>): FileFailure {
  return new FileFailure(createDiagnostic(...details));
}

const throwErrors: Report = (rule, ...details) => {
  if (RULES[rule] === 'error') throw fault(rule, ...details);
};

/** The place to report on a file as a whole. */
export function startOf(folder: Folder, path: string, text = ''): { file: TextFile; offset: number } {
  return { file: { track: '', root: folder.root, path, text }, offset: 0 };
}

/** Undefined when the file is missing. Throws a `FileFailure` when it is there but cannot be read. */
function openBytes(folder: Folder, path: string): Bytes | undefined {
  return new Reader(folder, '', throwErrors).bytes(path, undefined, LIMITS.textBytes);
}

const isPlainUtf8 = (data: Buffer): boolean => isUtf8(data) && !data.includes(0);

/** A file's text with `\n` line ends, or undefined when it is missing. It must be UTF-8, to be written back exactly. */
export function openText(folder: Folder, path: string): TextFile | undefined {
  const bytes = openBytes(folder, path);
  if (!bytes) return undefined;
  const place = startOf(folder, bytes.path, decodeText(bytes.data).text);
  if (isPlainUtf8(bytes.data)) return place.file;
  const message = `${path} cannot be read as UTF-8, so it cannot be edited safely.`;
  throw fault('text-encoding', place, message, 'Save it as UTF-8, and try again.');
}

/** Throws a `FileFailure` unless the text is JSON, with at most comments and trailing commas besides. */
export function toEditableJson(file: TextFile): EditableJson {
  const data = parseJson(file, throwErrors);
  const tree = parseTree(file.text, [], { allowTrailingComma: true });
  if (data && tree) return { ...data, tree };
  throw fault('invalid-json', { file, offset: 0 }, 'This is not valid JSON.', 'Mend it.');
}

export function openJson(folder: Folder, path: string): EditableJson {
  const file = openText(folder, path);
  if (file) return toEditableJson(file);
  const hint = path.endsWith('.meta/config.json') ? 'Make one, with "trackbook sync --filepaths --update".' : 'Add it.';
  throw fault('missing-file', startOf(folder, path), `${path} does not exist.`, hint);
}

/** Line ends can be told in any encoding, once the zero bytes of UTF-16 are gone. */
const lineEndOf = (data: Buffer): string => usualLineEnd(data.toString('latin1').replaceAll('\0', ''));

/** Gives a file this text. It keeps its line ends and byte-order mark, and a new file takes config.json's line ends. */
export function changeTo(folder: Folder, path: string, text: string): Change {
  const bytes = openBytes(folder, path);
  if (!bytes) {
    const config = folder.read('config.json');
    return { path, content: text.replaceAll('\n', typeof config === 'string' ? '\n' : lineEndOf(config)) };
  }
  const original = bytes.data;
  if (!isPlainUtf8(original))
    return { path: bytes.path, original, content: text.replaceAll('\n', lineEndOf(original)) };
  const before = original.toString();
  const mark = /^\ufeff*/.exec(before)?.[0] ?? '';
  return { path: bytes.path, original, content: mark + withLineEndsOf(before.slice(mark.length), text) };
}

/** The change that gives a file this text, or none when only its line ends or encoding would differ. */
export function changesTo(folder: Folder, path: string, text: string): Change[] {
  const change = changeTo(folder, path, text);
  return change.original && decodeText(change.original).text === text ? [] : [change];
}

/** Works on each item, so that a fault in one file does not hold up the others. */
export function tryEach<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result[],
): { results: Result[]; errors: Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const results = items.flatMap((item) => {
    try {
      return work(item);
    } catch (error) {
      if (!(error instanceof FileFailure)) throw error;
      errors.push(error.diagnostic);
      return [];
    }
  });
  return { results, errors };
}
