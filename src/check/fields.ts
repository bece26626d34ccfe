// The values that recur in Exercism's JSON files. A message completes "should be …".
import { z } from 'zod';
import type { Rule } from '../diagnostics/rules.ts';

const KEBAB = /^[a-z0-9]+(-[a-z0-9]+)*$/;
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

export const isKebab = (slug: string): boolean => slug.length <= 255 && KEBAB.test(slug);
export const isUuid = (uuid: string): boolean => UUID.test(uuid);

/** The options that make a refinement report under a rule of its own. */
export function rule(name: Rule, error: string): { error: string; params: { rule: Rule } } {
  return { error, params: { rule: name } };
}

export function whole(least: number, most: number): z.ZodNumber {
  const error = `a whole number from ${least} to ${most}`;
  return z.int(error).min(least, error).max(most, error);
}

export function distinct<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).superRefine((values, context) => {
    const seen = new Set<unknown>();
    for (const [index, value] of values.entries()) {
      if (seen.has(value)) {
        const params = { rule: 'duplicate-value' };
        context.addIssue({ code: 'custom', path: [index], message: 'listed only once', params });
      }
      seen.add(value);
    }
  });
}

export function authors(name: z.ZodString): z.ZodArray<z.ZodString> {
  const atLeastOne = rule('missing-author', 'a list with at least one GitHub user name');
  return distinct(name).refine((names) => names.length > 0, atLeastOne);
}

export const slug = z.string().refine(isKebab, rule('invalid-slug', 'lower-case words joined by hyphens'));
export const uuid = z.string().refine(isUuid, rule('invalid-uuid', 'a version 4 UUID in lower case'));
