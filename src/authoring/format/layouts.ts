// Which keys `configlet fmt` writes in each file, in which order, and which of them it leaves out.
import { STATUSES } from '../../track/exercises.ts';

export type Layout = (
  | { type: 'string'; choices?: readonly string[] }
  | { type: 'number' | 'boolean' }
  | { type: 'array'; item: Layout; distinct?: boolean; sorted?: boolean }
  /** Without `fields` it is the author's own. It counts as empty while the field `needs` is. */
  | { type: 'object'; fields?: Record<string, Layout>; needs?: string }
) & {
  /** When the key is left out. Any other absent key is written with the empty value of its type. */
  omit?: 'absent' | 'empty' | 'unless-false';
};

const text: Layout = { type: 'string' };
const number: Layout = { type: 'number' };
const flag: Layout = { type: 'boolean' };
const texts: Layout = { type: 'array', item: text };
const set: Layout = { type: 'array', item: text, distinct: true };
const object = (fields: Record<string, Layout>, needs?: string): Layout => ({ type: 'object', fields, needs });
const ifGiven = (layout: Layout): Layout => ({ ...layout, omit: 'absent' });
const ifAny = (layout: Layout): Layout => ({ ...layout, omit: 'empty' });
const entries = (fields: Record<string, Layout>): Layout => ifAny({ type: 'array', item: object(fields) });
const lists = (...keys: string[]): Record<string, Layout> => Object.fromEntries(keys.map((key) => [key, ifAny(texts)]));

const status = ifGiven({ type: 'string', choices: STATUSES });
const analyzerTags = ifAny(object(lists('all', 'any', 'not')));
const named = { slug: text, name: text, uuid: text };
const credits = { authors: texts, contributors: ifAny(texts) };
const essay = { uuid: text, slug: text, title: text, blurb: text, ...credits };

function exercise(answer: string, own: Record<string, Layout>): Layout {
  return object({
    ...credits,
    files: object({ solution: texts, test: texts, [answer]: texts, ...lists('editor', 'invalidator') }),
    language_versions: ifAny(text),
    ...own,
    representer: ifGiven(object({ version: number })),
    icon: ifAny(text),
    blurb: text,
    source: ifGiven(text),
    source_url: ifGiven(text),
    custom: ifAny({ type: 'object' }),
  });
}

export const LAYOUTS = {
  track: object({
    language: ifAny(text),
    slug: ifAny(text),
    active: flag,
    status: object({ concept_exercises: flag, test_runner: flag, representer: flag, analyzer: flag }),
    blurb: ifAny(text),
    version: number,
    online_editor: object({
      indent_style: { type: 'string', choices: ['space', 'tab'] },
      indent_size: number,
      highlightjs_language: ifAny(text),
    }),
    test_runner: ifAny(object({ average_run_time: ifAny(number) })),
    files: ifAny(object(lists('solution', 'test', 'example', 'exemplar', 'editor', 'invalidator'))),
    exercises: ifAny(
      object({
        concept: entries({ ...named, concepts: set, prerequisites: set, status }),
        practice: entries({
          ...named,
          practices: set,
          prerequisites: set,
          difficulty: number,
          status,
          topics: ifAny(set),
        }),
        foregone: ifAny(set),
      }),
    ),
    concepts: entries({ uuid: text, slug: text, name: text, tags: analyzerTags }),
    key_features: entries({ title: text, content: text, icon: text }),
    tags: ifAny({ type: 'array', item: text, distinct: true, sorted: true }),
  }),
  concept: exercise('exemplar', lists('forked_from')),
  practice: exercise('example', { test_runner: { type: 'boolean', omit: 'unless-false' } }),
  approaches: object({
    introduction: ifAny(object(credits, 'authors')),
    approaches: entries({ ...essay, tags: analyzerTags }),
  }),
  articles: object({ articles: entries(essay) }),
};
