import type GrayMatter from 'gray-matter';
import type { z } from 'zod';
import type { Place, Report, TextFile } from '../diagnostics/diagnostic.ts';
import { errorMessage } from '../support/failure.ts';
import { requireOnUse } from '../support/lazy.ts';
import { nearest } from '../support/nearest.ts';
import type { KeyPath } from './json.ts';
import { frontMatterSchema } from './schemas.ts';
import { readData } from './validate.ts';

type FrontMatter = z.output<typeof frontMatterSchema>;

const BLOCK = /^\s*---[ \t]*(\w*)[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** What tells front matter from a page that opens with a rule: its first line of substance is `key:`. */
const STARTS_WITH_KEY = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*["']?[\w-]+["']?[ \t]*:/;

/** A whole key at the start of a line, and its value, which may stand on the next line. */
const KEY_LINE = /^( *)(["']?)([\w-]+)\2[ \t]*:(?=\s)[ \t]*(?:\n\1 +(?![^\n]*:))?(.*)/gm;

/** The keys of the top level, each with its place and its value as typed. */
function keyLines(yaml: string): Map<string, { offset: number; value: string }> {
  const matches = [...yaml.matchAll(KEY_LINE)];
  const topLevel = matches.filter(([, indent]) => indent === matches[0]?.[1]);
  return new Map(
    topLevel.map(({ 1: indent = '', 3: key = '', 4: value = '', index }) => [
      key,
      { offset: index + indent.length, value: value.replace(/(^|\s)#.*/, '').trim() },
    ]),
  );
}

/**
 * Scalars as typed: YAML would turn the title `1.10` into a number and `2026-01-01` into a date.
 * Anything else is kept shallow, since aliases can make it enormous.
 */
function asTyped(data: object, yaml: string): Record<string, unknown> {
  const lines = keyLines(yaml);
  const typed = (key: string): string | undefined => {
    const text = lines.get(key)?.value;
    // After an anchor, an alias or a tag, only the parser knows the value.
    return text && !/^[&*!]/.test(text) ? text : undefined;
  };
  const read = (key: string, value: unknown): unknown => {
    if (typeof value === 'string' || value === null) return value;
    if (typeof value === 'object' && !(value instanceof Date)) return Array.isArray(value) ? ['…'] : {};
    return typed(key) ?? JSON.stringify(value);
  };
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, read(key, value)]));
}

/** The page's settings, and the offset at which its Markdown starts. */
export function readFrontMatter(file: TextFile, report: Report): { settings: FrontMatter; bodyStart: number } {
  const none = { settings: frontMatterSchema.parse({}), bodyStart: 0 };
  const [block, language, yaml = ''] = BLOCK.exec(file.text) ?? [];
  const asText = (message: string, hint: string, offset = 0): typeof none => {
    report('front-matter', { file, offset }, `${message} It is shown as text.`, hint);
    return {
      ...none,
      settings: {
        ...none.settings,
        draft: /^["']?(true|yes|on)\b/i.test(keyLines(yaml || file.text).get('draft')?.value ?? ''),
      },
    };
  };
  if (block === undefined) {
    const isUnclosed = /^---[ \t]*\n(title|description|order|draft):/i.test(file.text);
    return isUnclosed ? asText('The front matter is never closed.', 'End it with a line of "---".') : none;
  }
  if (language && !/^ya?ml$/i.test(language))
    return asText(`Front matter in "${language}" is never run or read.`, 'Write it in YAML.');
  if (!yaml.trim()) return { ...none, bodyStart: block.length };
  if (!STARTS_WITH_KEY.test(yaml)) return none;

  const start = file.text.indexOf(yaml);
  let value: Record<string, unknown>;
  try {
    // The block is rebuilt without a language, so that only the YAML engine can be chosen.
    const matter = requireOnUse('gray-matter') as typeof GrayMatter;
    value = asTyped(matter(`---\n${yaml}---\n`, { language: 'yaml' }).data, yaml);
  } catch (error) {
    const { reason, mark } = error as { reason?: string; mark?: { position: number } };
    const offset = start + Math.min(Math.max(0, (mark?.position ?? 0) - 1), yaml.length - 1);
    return asText(
      `The front matter is not valid YAML: ${reason ?? errorMessage(error)}.`,
      'Put text with a colon or other punctuation in quotes.',
      offset,
    );
  }
  if ('0' in value)
    return asText('The front matter is not a list of keys and values.', 'Put a space after each colon.', start);

  const lines = keyLines(yaml);
  const placeOf = ([key]: KeyPath): Place => ({ file, offset: start + (lines.get(String(key))?.offset ?? 0) });
  const known = Object.keys(frontMatterSchema.shape);
  for (const key of Object.keys(value)) {
    const meant = known.includes(key.toLowerCase()) ? undefined : nearest(key, known, 2);
    if (meant && key[0] === meant[0])
      report('front-matter', placeOf([key]), `The key "${key}" is not used.`, `Did you mean "${meant}"?`);
  }
  return {
    settings: readData(frontMatterSchema, { file, value, placeOf }, report) ?? none.settings,
    bodyStart: block.length,
  };
}
