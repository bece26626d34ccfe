// What the site needs from each file. These are lenient; check/schemas.ts holds Exercism's stricter rules.
import { z } from 'zod';

/** An entry can be absent: `readData` leaves a gap where one was unusable. */
const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<z.ZodOptional<Item>>> =>
  z.array(item.optional()).default([]);

const text = z.string().trim();
const optionalText = text.default('');
const names = listOf(text);
const credits = { authors: names, contributors: names };
const files = z.object({
  solution: names,
  test: names,
  editor: names,
  invalidator: names,
  example: names,
  exemplar: names,
});

const exerciseEntry = z.object({
  slug: text,
  name: optionalText,
  status: text.toLowerCase().default('active'),
  concepts: names,
  practices: names,
  prerequisites: names,
  difficulty: z.number().optional(),
});

// A wrong setting for the editor costs a reader no text, so it is left for `check` to report.
const DEFAULT_INDENT = { indent_style: 'space', indent_size: 2 } as const;
const onlineEditor = z.object({
  indent_style: z.enum(['space', 'tab']).catch(DEFAULT_INDENT.indent_style),
  indent_size: z.int().min(1).max(16).catch(DEFAULT_INDENT.indent_size),
});

export const trackSchema = z.object({
  slug: text,
  language: optionalText,
  blurb: optionalText,
  files: files.prefault({}),
  online_editor: onlineEditor.catch(DEFAULT_INDENT),
  approaches: z.object({ snippet_extension: text.regex(/^\w+$/, 'a file extension').default('txt') }).prefault({}),
  // A wrong tag costs a reader no text either.
  tags: z.array(text.catch('')).catch([]),
  key_features: listOf(z.object({ icon: text.catch(''), title: text, content: optionalText })),
  concepts: listOf(z.object({ slug: text, name: optionalText })),
  exercises: z.object({ concept: listOf(exerciseEntry), practice: listOf(exerciseEntry) }).prefault({}),
});

export const conceptMetaSchema = z.object({ blurb: optionalText, ...credits });

export const linksSchema = listOf(z.object({ url: text, description: optionalText }));

export const exerciseMetaSchema = z.object({
  blurb: optionalText,
  ...credits,
  source: optionalText,
  source_url: optionalText,
  files: files.prefault({}),
  test_runner: z.boolean().catch(true),
  custom: z.record(z.string(), z.unknown()).catch({}),
});

const essays = listOf(z.object({ slug: text, title: optionalText, blurb: optionalText, ...credits }));

export const essaysSchema = z.object({
  introduction: z.object(credits).prefault({}),
  approaches: essays,
  articles: essays,
});

export const docsSchema = z.object({
  docs: listOf(z.object({ slug: text, path: text, title: optionalText, blurb: optionalText })),
});

export const frontMatterSchema = z.object({
  title: optionalText,
  description: optionalText,
  order: text
    .regex(/^-?\d+(\.\d+)?$/, 'a number')
    .transform(Number)
    .optional(),
  draft: text.pipe(z.stringbool('true or false')).default(false),
});

export type TrackConfig = z.output<typeof trackSchema>;
export type ExerciseEntry = z.output<typeof exerciseEntry>;
export type ExerciseMeta = z.output<typeof exerciseMetaSchema>;
export type FileLists = z.output<typeof files>;
