import { z } from 'zod';
import type { Report } from '../diagnostics/diagnostic.ts';
import type { Rule } from '../diagnostics/rules.ts';
import { didYouMean } from '../support/nearest.ts';
import { shorten } from '../support/text.ts';
import { isContainer, valueAt } from '../support/values.ts';
import type { DataFile, KeyPath } from './json.ts';

type Issue = z.core.$ZodIssue;
type Container = Record<PropertyKey, unknown>;

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

function expectation(issue: Issue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.map((value) => JSON.stringify(value)).join(' or ');
  return issue.message;
}

/** Reports an issue with the key, what was expected and what was found. A schema's messages complete "should be …". */
export function reportIssue(issue: Issue, data: DataFile, report: Report): void {
  const name = issue.path.length > 0 ? `"${z.core.toDotPath(issue.path)}"` : 'The file';
  const found = valueAt(data.value, issue.path);
  const place = data.placeOf(issue.path);
  const expected = expectation(issue);
  if (found === undefined) {
    report('missing-key', place, `${name} is missing.`, `Add "${String(issue.path.at(-1))}", as ${expected}.`);
    return;
  }
  const rule = (issue.code === 'custom' ? (issue.params?.rule as Rule | undefined) : undefined) ?? 'invalid-value';
  const fix = `Make it ${expected}.`;
  const hint =
    issue.code === 'invalid_value'
      ? didYouMean(String(JSON.stringify(found)).replaceAll('"', ''), issue.values.map(String), fix)
      : fix;
  report(rule, place, `${name} should be ${expected}, but is ${shorten(JSON.stringify(found), 60)}.`, hint);
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const { def } = schema._zod;
  return 'innerType' in def ? unwrap(def.innerType as z.core.$ZodType) : schema;
}

/** A copy with keys such as "Blurb" or "source-url" spelled as the schema has them, and nulls left out. */
function respell(value: unknown, wrapped: z.core.$ZodType, keys: KeyPath, data: DataFile, report: Report): unknown {
  const schema = unwrap(wrapped);
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item, index) => respell(item, schema.element, [...keys, index], data, report));
  }
  if (!(schema instanceof z.ZodObject) || !isContainer(value) || Array.isArray(value)) return value;
  const fold = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');
  const others = Object.keys(value).filter((key) => !(key in schema.shape));
  const copy: Container = {};
  for (const [key, field] of Object.entries<z.core.$ZodType>(schema.shape)) {
    const written = key in value ? key : others.find((other) => fold(other) === fold(key));
    if (written === undefined || value[written] === null) continue;
    if (written !== key) {
      const rule = data.file.path.endsWith('.json') ? 'lenient-json' : 'front-matter';
      report(
        rule,
        data.placeOf([...keys, written]),
        `The key "${written}" was read as "${key}".`,
        `Spell it "${key}".`,
      );
    }
    copy[key] = respell(value[written], field, [...keys, written], data, report);
  }
  return copy;
}

/** Leaves out the value at `keys`, or the list entry around it when that cannot do without it. */
function leaveOut(root: unknown, keys: KeyPath): boolean {
  const key = keys.at(-1);
  if (key === undefined) return false;
  const parent = valueAt(root, keys.slice(0, -1));
  if (!isContainer(parent) || parent[key] === undefined) return leaveOut(root, keys.slice(0, -1));
  parent[key] = undefined;
  return true;
}

/**
 * Reads as much of the data as fits the schema: a wrong value is reported and left out, and the rest stands.
 * Lists keep a gap where an entry was left out, so that indexes still lead to places in the file.
 */
export function readData<Schema extends z.ZodType>(
  schema: Schema,
  data: DataFile,
  report: Report,
): z.output<Schema> | undefined {
  const value = respell(data.value, schema, [], data, report);
  const reported = new Set<string>();
  for (;;) {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    let mended = true;
    for (const issue of result.error.issues) {
      const key = z.core.toDotPath(issue.path);
      if (!reported.has(key)) reportIssue(issue, { ...data, value }, report);
      reported.add(key);
    }
    for (const { path } of result.error.issues) {
      const alreadyGone = path.length > 1 && valueAt(value, path.slice(0, -1)) === undefined;
      if (!alreadyGone && !leaveOut(value, path)) mended = false;
    }
    if (!mended) return undefined;
  }
}
