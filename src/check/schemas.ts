// What `check` asks of each JSON file. `lint` has configlet's exact rules besides. A message completes "should be …".
import { z } from 'zod';
import type { Rule } from '../diagnostics/rules.ts';
import { authors as authorList, distinct, rule, slug, uuid, whole } from './fields.ts';

const text = z.string().regex(/\S/, 'some text');
const upTo = (most: number, name: Rule = 'invalid-value'): z.ZodString =>
  text.refine((value) => [...value].length <= most, rule(name, `at most ${most} characters long`));
const url = z.string().regex(/^https?:\/\/\S+$/, 'an address that starts with https://');
const blurb = upTo(350, 'blurb-length');
const people = distinct(text);
const authors = authorList(text);
const slugs = distinct(slug);
const files = distinct(text).min(1, 'a list with at least one file');
const named = { slug, uuid, name: upTo(255) };

export const trackRules = z.object({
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
  online_editor: z.object({ indent_style: z.enum(['space', 'tab']), indent_size: whole(0, 8) }),
  concepts: z.array(z.object(named)).optional(),
  exercises: z.object({
    concept: z.array(z.object({ ...named, concepts: slugs, prerequisites: slugs })).optional(),
    practice: z.array(z.object({ ...named, practices: slugs, prerequisites: slugs, difficulty: whole(1, 10) })),
    foregone: slugs.optional(),
  }),
  key_features: z
    .array(z.object({ title: upTo(25), content: upTo(100), icon: text }))
    .refine((features) => features.length === 0 || features.length === 6, 'a list of six features')
    .optional(),
  tags: distinct(text),
});

export const conceptRules = z.object({ blurb, authors: people, contributors: people.optional() });

export const linksRules = z.array(z.object({ url, description: text, icon_url: url.optional() }));

const exercise = { blurb, contributors: people.optional(), source: text.optional(), source_url: url.optional() };

export const exerciseRules = {
  concept: z.object({
    ...exercise,
    authors,
    files: z.object({ solution: files, test: files, exemplar: files }),
  }),
  practice: z.object({
    ...exercise,
    authors: people.optional(),
    files: z.object({ solution: files, test: files, example: files }),
  }),
};

const essays = z
  .array(z.object({ uuid, slug, title: upTo(255), blurb, authors, contributors: people.optional() }))
  .optional();

export const essaysRules = z.object({ approaches: essays, articles: essays });

export const docsRules = z.object({
  docs: z.array(z.object({ uuid, slug, path: text, title: upTo(255), blurb })).optional(),
});
