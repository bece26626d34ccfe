// The keys and values that `configlet lint` accepts, which is not always what its documentation says.
import { z } from 'zod';
import { authors, distinct, rule, slug, uuid, whole } from '../../check/fields.ts';
import { STATUSES } from '../../track/exercises.ts';
import { FEATURE_ICONS, TRACK_TAGS } from './vocabulary.ts';

/** Only ASCII white space is blank to configlet. */
const NOT_BLANK = /[^ \t-\r]/;

const text = z.string().regex(NOT_BLANK, 'some text');
const upTo = (most: number, name: 'blurb-length' | 'invalid-value' = 'invalid-value'): z.ZodString =>
  text.refine((value) => [...value].length <= most, rule(name, `at most ${most} characters long`));
const url = z.string().regex(/^(https?:\/\/|www)/, 'an address that starts with https://');
const oneOf = (values: string[], what: string): z.ZodString =>
  z.string().refine((value) => values.includes(value), {
    error: `one of Exercism's ${what}`,
    params: { choices: values },
  });

/** Where a list may be left out, its entries may be null. */
const looseList = (item: z.ZodString): z.ZodOptional<z.ZodArray<z.ZodNullable<z.ZodString>>> =>
  distinct(item.nullable()).optional();

const isPlaceholder = (name = ''): boolean => /^(kebab|snake|camel|pascal)_slug$/.test(name);
const pattern = text.refine(
  (value) => Array.from(value.matchAll(/%\{([^}]*)\}/g)).every(([, name]) => isPlaceholder(name)),
  'a pattern with no placeholders but %{kebab_slug}, %{snake_slug}, %{camel_slug} and %{pascal_slug}',
);

const analyzerTag = z.string().regex(/^(paradigm|technique|construct|uses):[ \t-\r]*[^ \t-\r]/, {
  error: 'a tag that starts with "paradigm:", "technique:", "construct:" or "uses:", and then has a name',
});

function analyzerTags(list: z.ZodType<unknown[] | null | undefined>): z.ZodType {
  return z
    .object({ all: list, any: list, not: list })
    .refine(({ all, any }) => all?.length || any?.length, 'an object with at least one tag under "all" or "any"')
    .optional();
}

const named = { slug, uuid, name: upTo(255) };
const exerciseEntry = { ...named, prerequisites: distinct(slug), status: z.enum(STATUSES).optional() };
const patterns = looseList(pattern);

// Unlike the other files, this one takes null in place of a text but never in place of a list.
export const trackSchema = z.object({
  language: upTo(255),
  slug,
  active: z.boolean(),
  blurb: upTo(400, 'blurb-length'),
  version: z.literal(3),
  status: z.object({
    concept_exercises: z.boolean(),
    test_runner: z.boolean(),
    representer: z.boolean(),
    analyzer: z.boolean(),
  }),
  online_editor: z.object({
    indent_style: z.enum(['space', 'tab']),
    indent_size: whole(0, 8),
    highlightjs_language: text.nullish(),
  }),
  test_runner: z.object({ average_run_time: z.int('a whole number').optional() }).nullish(),
  files: z
    .object({
      solution: patterns,
      test: patterns,
      example: patterns,
      exemplar: patterns,
      editor: patterns,
      invalidator: patterns,
    })
    .optional(),
  exercises: z.object({
    concept: z.array(z.object({ ...exerciseEntry, concepts: distinct(slug) })).optional(),
    practice: z.array(
      z.object({
        ...exerciseEntry,
        practices: distinct(slug),
        difficulty: whole(1, 10),
        topics: z.array(z.string().nullable()).nullish(),
      }),
    ),
    foregone: looseList(slug),
  }),
  concepts: z.array(z.object({ ...named, tags: analyzerTags(looseList(analyzerTag)) })).optional(),
  key_features: z
    .array(z.object({ title: upTo(25), content: upTo(100), icon: oneOf(FEATURE_ICONS, 'icons') }))
    .refine(({ length }) => length === 0 || length === 6, 'a list of six features')
    .optional(),
  tags: distinct(oneOf(TRACK_TAGS, 'tags')).min(1, 'a list with at least one tag'),
});

export type TrackConfig = z.output<typeof trackSchema>;

/** What is asked besides of a track whose status says that it has a test runner. */
export const testRunnerSchema = z.object({ test_runner: z.object({ average_run_time: whole(1, 20) }) });

const names = looseList(text).nullable();
const described = { blurb: upTo(350, 'blurb-length'), contributors: names };

export const conceptSchema = z.object({ ...described, authors: authors(text) });

export const linksSchema = z.array(z.object({ url, description: text, icon_url: url.nullish() })).nullable();

const paths = distinct(text).min(1, 'a list with at least one file');
const files = { solution: paths, test: paths, editor: paths.optional(), invalidator: paths.optional() };
const exercise = {
  ...described,
  source: text.nullish(),
  source_url: url.nullish(),
  language_versions: text.nullish(),
  icon: slug.nullish(),
  representer: z.object({ version: whole(1, 1000) }).optional(),
};

export const exerciseSchemas = {
  concept: z.object({
    ...exercise,
    authors: authors(text),
    forked_from: names,
    files: z.object({ ...files, exemplar: paths }),
  }),
  practice: z.object({
    ...exercise,
    authors: names,
    test_runner: z.boolean().nullish(),
    files: z.object({ ...files, example: paths }),
  }),
};

const credits = { authors: authors(text), contributors: z.array(text.nullable()).nullish() };
const essay = { uuid, slug, title: upTo(255), blurb: upTo(280, 'blurb-length'), ...credits };

export const essaySchemas = {
  approaches: z.object({
    introduction: z.object(credits).optional(),
    approaches: z.array(z.object({ ...essay, tags: analyzerTags(looseList(analyzerTag).nullable()) })).nullish(),
  }),
  articles: z.object({ articles: z.array(z.object(essay)).nullish() }),
};
