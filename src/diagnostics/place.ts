import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { getOrCreate } from '../support/maps.ts';

/** A file as its author knows it. The text is empty for a file that is missing. */
export interface TextFile {
  /** The track's slug; empty for a file that belongs to no track. */
  track: string;
  root: string;
  path: string;
  text: string;
  /** For a translation, the English file. */
  translates?: TextFile;
}

export type KeyPath = readonly PropertyKey[];

export interface TextPlace {
  file: TextFile;
  offset: number;
}

/** A value in a JSON file. Its offset is worked out only when there is something to report. */
export interface JsonPlace {
  file: TextFile;
  keys: KeyPath;
}

export type Place = TextPlace | JsonPlace;

const trees = new WeakMap<TextFile, Node | undefined>();
const lineStarts = new WeakMap<TextFile, number[]>();

/** For a JSON value that is absent, this is the offset of the nearest thing around it. */
export function offsetOf(place: Place): number {
  if ('offset' in place) return place.offset;
  const tree = getOrCreate(trees, place.file, () => parseTree(place.file.text, [], { allowTrailingComma: true }));
  const keys = place.keys.map((key) => (typeof key === 'number' ? key : String(key)));
  for (let length = keys.length; tree && length >= 0; length--) {
    const node = findNodeAtLocation(tree, keys.slice(0, length));
    if (node) return node.offset;
  }
  return 0;
}

/** The line that holds an offset, counted from 1, and the offsets at which it starts and ends. */
export function lineAt(file: TextFile, offset: number): { line: number; start: number; end: number } {
  const starts = getOrCreate(lineStarts, file, () => [
    0,
    ...Array.from(file.text.matchAll(/\n/g), (match) => match.index + 1),
  ]);
  const startOf = (index: number): number => starts[index] ?? file.text.length + 1;
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, start: startOf(low), end: startOf(low + 1) - 1 };
}
