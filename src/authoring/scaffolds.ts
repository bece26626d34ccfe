import { randomUUID } from 'node:crypto';
import { titleFromSlug } from '../support/text.ts';
import { ESSAY_GROUPS } from '../track/essays.ts';
import { expandFilePatterns } from '../track/file-patterns.ts';
import type { Essay, Exercise, Track } from '../track/model.ts';
import { type Layout, LAYOUTS } from './format/layouts.ts';

/** What problem-specifications has for a practice exercise. */
export interface Specification {
  title?: string;
  metadata: { blurb?: string; source?: string; source_url?: string };
  /** Texts, by their paths in the exercise. */
  files: Record<string, string>;
}

export interface Details {
  slug: string;
  authors: string[];
  /** An exercise without one is published. */
  status?: 'wip';
  difficulty?: number;
  specification?: Specification;
}

/** What a new thing is made of: files in a folder, and an entry in a list. */
export interface Scaffold {
  folder: string;
  files: Record<string, string>;
  /** Files outside its folder, by their paths in the track. */
  beside?: Record<string, string>;
  /** `initial` is the text to start from when the file does not exist. */
  list: { file: string; keys: string[]; layout: Layout; initial?: string };
  entry: object;
}

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const todo = (title: string, what: string): string => `# ${title}\n\nTODO: ${what}\n`;
const BLURB = 'TODO: say in one sentence what this is about.';

const EXERCISE_DOCS = {
  concept: {
    '.docs/introduction.md': todo('Introduction', 'teach the concept, or include it with an introduction.md.tpl.'),
    '.docs/instructions.md': `${todo('Instructions', 'tell the story.')}\n## 1. The first task\n\nTODO: say what to do.\n`,
    '.docs/hints.md': '# Hints\n\n## 1. The first task\n\n- TODO: point the way without giving the answer.\n',
  },
  practice: { '.docs/instructions.md': todo('Instructions', 'state the problem.') },
};

export function conceptScaffold({ slug, authors }: Details): Scaffold {
  return {
    folder: `concepts/${slug}`,
    files: {
      'about.md': todo('About', 'explain the concept in depth.'),
      'introduction.md': todo('Introduction', 'say just enough to solve the exercise.'),
      'links.json': toJson([]),
      '.meta/config.json': toJson({ blurb: BLURB, authors, contributors: [] }),
    },
    list: { file: 'config.json', keys: ['concepts'], layout: LAYOUTS.track },
    entry: { uuid: randomUUID(), slug, name: titleFromSlug(slug) },
  };
}

/** An exercise's files by role, from the track's patterns. A role that every exercise needs has a stand-in. */
function fileListsOf({ filePatterns }: Track, kind: Exercise['kind'], slug: string): Record<string, string[]> {
  const answer = kind === 'concept' ? 'exemplar' : 'example';
  const standIns = { solution: [`${slug}.txt`], test: [`${slug}.test.txt`], [answer]: [`.meta/${answer}.txt`] };
  const lists: Record<string, string[]> = { ...standIns };
  for (const role of ['solution', 'test', answer, 'editor', 'invalidator'] as const) {
    const named = expandFilePatterns(filePatterns[role], slug);
    if (named.length > 0) lists[role] = named;
  }
  return lists;
}

/** Its code files start empty. */
export function exerciseScaffold(track: Track, kind: Exercise['kind'], details: Details): Scaffold {
  const { slug, authors, status, difficulty = 1, specification } = details;
  const files = fileListsOf(track, kind, slug);
  const { blurb, source, source_url } = specification?.metadata ?? {};
  const teaching =
    kind === 'concept' ? { concepts: [], prerequisites: [] } : { practices: [], prerequisites: [], difficulty };
  return {
    folder: `exercises/${kind}/${slug}`,
    files: {
      ...Object.fromEntries(Object.values(files).flatMap((names) => names.map((name) => [name, '']))),
      ...EXERCISE_DOCS[kind],
      ...specification?.files,
      '.meta/config.json': toJson({ authors, files, blurb: blurb || BLURB, source, source_url }),
    },
    list: { file: 'config.json', keys: ['exercises', kind], layout: LAYOUTS.track },
    entry: { slug, name: specification?.title || titleFromSlug(slug), uuid: randomUUID(), ...teaching, status },
  };
}

/** `withOverview` starts the introduction to an exercise's approaches too, which configlet's lint cannot do without. */
export function essayScaffold(
  exercise: Exercise,
  kind: Essay['kind'],
  details: Details,
  withOverview: boolean,
): Scaffold {
  const { slug, authors } = details;
  const group = ESSAY_GROUPS[kind];
  const parent = `${exercise.folder}/.${group}`;
  const title = titleFromSlug(slug);
  // Formatting would drop an introduction that has no author.
  const initial = withOverview && authors.length > 0 ? { introduction: { authors } } : {};
  return {
    folder: `${parent}/${slug}`,
    files: {
      'content.md': `${todo(title, `write the ${kind}.`)}\n## How it works\n`,
      [kind === 'article' ? 'snippet.md' : 'snippet.txt']: 'TODO: up to eight lines that show the idea.\n',
    },
    beside: initial.introduction && { [`${parent}/introduction.md`]: todo('Introduction', 'compare the approaches.') },
    list: { file: `${parent}/config.json`, keys: [group], layout: LAYOUTS[group], initial: toJson(initial) },
    entry: { uuid: randomUUID(), slug, title, blurb: BLURB, authors },
  };
}
