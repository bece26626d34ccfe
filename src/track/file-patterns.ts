import { titleFromSlug } from '../support/text.ts';
import { present } from './loading.ts';

/** Fills in a track's file patterns, such as `%{snake_slug}.go`, for one exercise. */
export function expandFilePatterns(patterns: readonly (string | undefined)[], slug: string): string[] {
  if (!patterns.some((pattern) => pattern?.includes('%{'))) return present(patterns);
  const pascal = titleFromSlug(slug).replaceAll(' ', '');
  const spellings = new Map([
    ['kebab', slug],
    ['snake', slug.replaceAll('-', '_')],
    ['pascal', pascal],
    ['camel', pascal.replace(/^./, (first) => first.toLowerCase())],
  ]);
  return present(patterns).map((pattern) =>
    pattern.replace(/%\{(\w+)_slug\}/g, (whole, spelling: string) => spellings.get(spelling) ?? whole),
  );
}
