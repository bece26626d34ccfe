// What the loaders of concepts, exercises and docs share.
import type { z } from 'zod';
import type { Place, Report, TextFile } from '../diagnostics/diagnostic.ts';
import { getOrCreate } from '../support/maps.ts';
import { type DataFile, type JsonFile, type KeyPath, parseJson } from './json.ts';
import type { Credits, Placed } from './model.ts';
import type { Reader } from './reader.ts';
import { remember, type Remembered } from './remember.ts';
import { readData } from './validate.ts';

type Gappy<Item> = readonly (Item | undefined)[];

export interface Loading {
  reader: Reader;
  config: DataFile;
  data: Record<string, JsonFile>;
}

export interface Loaded<Value> {
  value: Value;
  placeOf(keys: KeyPath): Place;
}

interface Parsed<Value> {
  json?: DataFile;
  /** The same without its function, for the track's model. */
  plain?: JsonFile;
  value?: Value;
}

const readWith = new WeakMap<z.ZodType, Remembered<TextFile, Parsed<unknown>>>();

function parseWith<Schema extends z.ZodType>(schema: Schema, file: TextFile, report: Report): Parsed<z.output<Schema>> {
  const json = parseJson(file, report);
  return json ? { json, plain: { file, value: json.value }, value: readData(schema, json, report) } : {};
}

/** A file that is missing or unusable reads as `empty`, so the page around it still builds. */
export function loadJson<Schema extends z.ZodType>(
  { reader, data }: Loading,
  path: string,
  schema: Schema,
  empty: unknown = {},
): Loaded<z.output<Schema>> {
  const file = reader.text(path);
  const known = getOrCreate(readWith, schema, () => new WeakMap()) as Remembered<TextFile, Parsed<z.output<Schema>>>;
  const { json, plain, value } = file
    ? remember(known, file, reader.report, (report) => parseWith(schema, file, report))
    : {};
  if (plain) data[path] = plain;
  return {
    value: value ?? schema.parse(empty),
    placeOf: (keys) => json?.placeOf(keys) ?? reader.startOf(path),
  };
}

export function present(list: Gappy<string>): string[] {
  return [...new Set(list.filter((item): item is string => Boolean(item)))];
}

export function creditsOf(credits: Record<keyof Credits, Gappy<string>>): Credits {
  return { authors: present(credits.authors), contributors: present(credits.contributors) };
}

export function placed(list: Gappy<string>, keys: KeyPath, data: DataFile): Placed[] {
  return present(list).map((value) => ({ value, place: data.placeOf([...keys, list.indexOf(value)]) }));
}

/** A slug becomes a folder and part of a URL, so nothing else will do. `check` also asks for kebab-case. */
export function checkSlug(slug: string, place: Place, { report }: Reader): boolean {
  if (/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,199}$/u.test(slug) && Buffer.byteLength(slug) <= 240) return true;
  report(
    'invalid-slug',
    place,
    `"${slug}" cannot be a slug, so it gets no page.`,
    'Use lower-case letters, digits and hyphens.',
  );
  return false;
}

export interface Entry<Item> {
  item: Item;
  keys: KeyPath;
  place: Place;
}

/** The entries of a list whose slugs are usable and not yet `taken`. */
export function usableEntries<Item extends { slug: string }>(
  list: Gappy<Item>,
  listKeys: KeyPath,
  data: Pick<DataFile, 'placeOf'>,
  reader: Reader,
  taken = new Set<string>(),
): Entry<Item>[] {
  return list.flatMap((item, index) => {
    const keys = [...listKeys, index];
    const place = data.placeOf([...keys, 'slug']);
    if (!item || !checkSlug(item.slug, place, reader)) return [];
    if (taken.has(item.slug.toLowerCase())) {
      const message = `The slug "${item.slug}" is already in use, so this entry gets no page.`;
      reader.report('duplicate-slug', place, message, 'Remove this entry, or give it a slug of its own.');
      return [];
    }
    taken.add(item.slug.toLowerCase());
    return [{ item, keys, place }];
  });
}

export function checkFolder(folder: string, place: Place, reader: Reader): void {
  if (reader.has(folder)) return;
  reader.report(
    'missing-folder',
    place,
    `The folder ${folder} is listed here but does not exist.`,
    'Add it, or mend or remove this entry.',
    { path: folder },
  );
}
