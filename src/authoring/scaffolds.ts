import { randomUUID } from 'node:crypto';
import { titleFromSlug } from '../support/text.ts';
import { ESSAY_GROUPS } from '../track/essays.ts';
import { expandFilePatterns } from '../track/file-patterns.ts';
import type { Essay, Exercise, Track } from '../track/model.ts';

/** What a new thing is made of: files in a folder, and an entry in a list. */
export interface Scaffold {
  folder: string;
  files: Record<string, string>;
  list: { file: string; keys: string[] };
  entry: object;
}

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const todo = (title: string, what: string): string => `# ${title}\n\nTODO: ${what}\n`;
const BLURB = 'TODO: say in one sentence what this is about.';

export function conceptScaffold(slug: string, authors: string[]): Scaffold {
  return {
    folder: `concepts/${slug}`,
    files: {
      'about.md': todo('About', 'explain the concept in depth.'),
      'introduction.md': todo('Introduction', 'say just enough to solve the exercise.'),
      'links.json': toJson([]),
      '.meta/config.json': toJson({ blurb: BLURB, authors, contributors: [] }),
    },
    list: { file: 'config.json', keys: ['concepts'] },
    entry: { uuid: randomUUID(), slug, name: titleFromSlug(slug) },
  };
}

/** It starts as a draft, with empty files where the track's patterns put them. */
export function exerciseScaffold(track: Track, kind: Exercise['kind'], slug: string, authors: string[]): Scaffold {
  const answer = kind === 'concept' ? 'exemplar' : 'example';
  const fallback = {
    solution: `${slug}.txt`,
    test: `${slug}.test.txt`,
    example: '.meta/example.txt',
    exemplar: '.meta/exemplar.txt',
  };
  const files = Object.fromEntries(
    (['solution', 'test', answer] as const).map((key) => {
      const named = expandFilePatterns(track.filePatterns[key], slug);
      return [key, named.length > 0 ? named : [fallback[key]]];
    }),
  );
  const docs: Record<string, string> =
    kind === 'concept'
      ? {
          '.docs/introduction.md': todo(
            'Introduction',
            'teach the concept, or include it with an introduction.md.tpl.',
          ),
          '.docs/instructions.md': `${todo('Instructions', 'tell the story.')}\n## 1. The first task\n\nTODO: say what to do.\n`,
          '.docs/hints.md': '# Hints\n\n## 1. The first task\n\n- TODO: point the way without giving the answer.\n',
        }
      : { '.docs/instructions.md': todo('Instructions', 'state the problem.') };
  const teaching =
    kind === 'concept' ? { concepts: [], prerequisites: [] } : { practices: [], prerequisites: [], difficulty: 1 };
  return {
    folder: `exercises/${kind}/${slug}`,
    files: {
      ...Object.fromEntries(Object.values(files).flatMap((names) => names.map((name) => [name, '']))),
      ...docs,
      '.meta/config.json': toJson({ authors, files, blurb: BLURB }),
    },
    list: { file: 'config.json', keys: ['exercises', kind] },
    entry: { slug, name: titleFromSlug(slug), uuid: randomUUID(), ...teaching, status: 'wip' },
  };
}

export function essayScaffold(
  track: Track,
  exercise: Exercise,
  kind: Essay['kind'],
  slug: string,
  authors: string[],
): Scaffold {
  const group = ESSAY_GROUPS[kind];
  const title = titleFromSlug(slug);
  return {
    folder: `${exercise.folder}/.${group}/${slug}`,
    files: {
      'content.md': `${todo(title, `write the ${kind}.`)}\n## How it works\n`,
      [`snippet.${kind === 'article' ? 'md' : track.snippetExtension}`]:
        'TODO: up to eight lines that show the idea.\n',
    },
    list: { file: `${exercise.folder}/.${group}/config.json`, keys: [group] },
    entry: { uuid: randomUUID(), slug, title, blurb: BLURB, authors },
  };
}
