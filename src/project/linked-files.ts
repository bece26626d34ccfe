// Which other files matter is known only once the texts are rendered, so these are read after them.
import { posix } from 'node:path';
import type { Fault } from '../diagnostics/diagnostic.ts';
import type { Entry, Folder } from '../track/folder.ts';
import { Reader } from '../track/reader.ts';
import { type Image, isImage, toImage } from './images.ts';

/** What lies at a path that a link or an image may name. */
export interface LinkedFile {
  entry: Entry;
  /** When nothing is there, the names in its folder, for a hint. */
  siblings: string[];
  image?: Image;
  /** What was wrong with an image, to be reported wherever it is used. */
  faults: Fault[];
}

/** By the root of a folder, and then by the path in it, each with a slash before it. */
export type LinkedFiles = Record<string, Record<string, LinkedFile>>;

const NOTHING: LinkedFile = { entry: { kind: 'missing' }, siblings: [], faults: [] };

export function linkedFileAt(files: LinkedFiles, root: string, path: string): LinkedFile {
  return files[root]?.[`/${path}`] ?? NOTHING;
}

function readLinkedFile(folder: Folder, path: string): LinkedFile {
  const entry = folder.find(path);
  const faults: Fault[] = [];
  const reader = new Reader(folder, '', (rule, _place, message, hint) => faults.push({ rule, message, hint }));
  const bytes = isImage(path) && reader.mayPublish(path) ? reader.bytes(path) : undefined;
  const siblings = 'path' in entry ? [] : folder.list(posix.dirname(path));
  return { entry, siblings, image: bytes && toImage(bytes, reader), faults };
}

export function readLinkedFiles(folders: Folder[], wanted: ReadonlyMap<string, Set<string>>): LinkedFiles {
  const files: LinkedFiles = {};
  for (const folder of folders) {
    const paths = [...(wanted.get(folder.root) ?? [])];
    files[folder.root] = Object.fromEntries(paths.map((path) => [`/${path}`, readLinkedFile(folder, path)]));
  }
  return files;
}
