import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** An object is written as JSON, and undefined leaves a file out. */
export type Files = Record<string, string | Uint8Array | object | undefined>;

export const scratch = () => mkdtempSync(path.join(tmpdir(), 'case-'));
export const read = (...parts: string[]) => readFileSync(path.join(...parts), 'utf8');

export function write(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), isText ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  return root;
}

/** Every file below a folder with its bytes, to compare two folders or one at two times. */
export function snapshot(root: string): Record<string, string> {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => path.join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(files.map((file) => [path.relative(root, file), readFileSync(file, 'latin1')]));
}

let uuids = 0;
export const uuid = () => `00000000-0000-4000-8000-${String(++uuids).padStart(12, '0')}`;
const named = (slug: string) => ({ slug, name: slug[0].toUpperCase() + slug.slice(1), uuid: uuid() });

export const SECRET = 'zebrasolution';

/**
 * A small track with no faults, as files that a test may change. Its map:
 * knots → sails and tides (one lesson), knots → charts, both → voyages. Nothing teaches flags, and stars is a draft.
 */
export function trackFiles() {
  const lesson = (slug: string, concepts: string[], prerequisites: string[]) => ({
    ...named(slug),
    concepts,
    prerequisites,
    status: 'active',
  });
  const practice = (slug: string, difficulty: number, practices: string[], status = 'active') => ({
    ...named(slug),
    practices,
    prerequisites: [] as string[],
    difficulty,
    status,
  });
  const config = {
    language: 'Sailor',
    slug: 'sailor',
    active: true,
    blurb: 'A language for boats.',
    version: 3,
    status: { concept_exercises: true, test_runner: false, representer: false, analyzer: false },
    online_editor: { indent_style: 'space', indent_size: 2 },
    files: {
      solution: ['%{snake_slug}.py'],
      test: ['%{snake_slug}_test.py'],
      example: ['.meta/example.py'],
      exemplar: ['.meta/exemplar.py'],
    },
    exercises: {
      concept: [
        lesson('crossing', ['voyages'], ['knots', 'sails', 'charts']),
        lesson('mooring', ['knots'], []),
        lesson('rigging', ['sails', 'tides'], ['knots']),
        lesson('plotting', ['charts'], ['knots']),
      ],
      practice: [
        practice('rowing', 2, ['knots']),
        practice('racing', 9, ['sails']),
        practice('diving', 5, [], 'wip'),
        practice('whaling', 5, [], 'deprecated'),
      ],
    },
    concepts: ['voyages', 'flags', 'knots', 'sails', 'tides', 'charts', 'stars'].map(named),
    tags: [],
  };

  const files: Files = {};
  for (const { slug, name } of config.concepts) {
    const text = (kind: string) =>
      slug === 'stars' ? 'TODO: write this' : `${kind} ${slug}.\n\n## Using ${slug}\n\nTake care with ${slug}.`;
    files[`concepts/${slug}/about.md`] = `# About\n\n${text('All about')}\n`;
    files[`concepts/${slug}/introduction.md`] = `# Introduction\n\n${text('A first look at')}\n`;
    files[`concepts/${slug}/links.json`] = [{ url: `https://example.org/${slug}`, description: `More on ${slug}` }];
    files[`concepts/${slug}/.meta/config.json`] = { blurb: `${name} in brief.`, authors: ['trackbook'] };
  }
  for (const [kind, answer] of [
    ['concept', 'exemplar'],
    ['practice', 'example'],
  ] as const) {
    for (const { slug, name } of config.exercises[kind]) {
      const folder = `exercises/${kind}/${slug}`;
      const listed = { solution: [`${slug}.py`], test: [`${slug}_test.py`], [answer]: [`.meta/${answer}.py`] };
      files[`${folder}/.meta/config.json`] = { blurb: `Go ${slug}.`, authors: ['trackbook'], files: listed };
      files[`${folder}/.meta/${answer}.py`] = `def ${slug}(): return "${SECRET}"\n`;
      files[`${folder}/${slug}.py`] = `def ${slug}():\n    pass\n`;
      // No browser has this module, so the track has no editors, and its builds copy no runtime.
      files[`${folder}/${slug}_test.py`] = `import sail\nassert ${slug}()\n`;
      files[`${folder}/.docs/instructions.md`] =
        `# Instructions\n\n${name} is the job.\n\n## 1. Begin\n\nCast off.\n\n## 2. Finish\n\nTie up.\n`;
      if (kind === 'practice') continue;
      files[`${folder}/.docs/introduction.md`] = `# Introduction\n\nBefore ${slug}.\n`;
      files[`${folder}/.docs/hints.md`] =
        '# Hints\n\n## General\n\n- Keep calm.\n\n## 2. In other words\n\n- Use a bollard.\n';
    }
  }
  const essay = (slug: string) => ({
    uuid: uuid(),
    slug,
    title: `With ${slug}`,
    blurb: `Try ${slug}.`,
    authors: ['trackbook'],
  });
  return {
    ...files,
    'config.json': config,
    LICENSE: 'MIT License\n\nCopyright (c) 2026 The Sailor track\n',
    'exercises/concept/mooring/.docs/introduction.md.tpl': '# Introduction\n\n%{concept:knots}\n',
    'exercises/concept/mooring/.docs/introduction.md':
      '# Introduction\n\n## Knots\n\nA first look at knots.\n\n### Using knots\n\nTake care with knots.\n',
    'exercises/concept/mooring/.meta/design.md': `Notes for maintainers: ${SECRET}\n`,
    'exercises/practice/rowing/.approaches/config.json': { approaches: [essay('oars')] },
    'exercises/practice/rowing/.approaches/introduction.md': '# Introduction\n\nThere are ways to row.\n',
    'exercises/practice/rowing/.approaches/oars/content.md': '# Oars\n\nPull on both.\n',
    'exercises/practice/rowing/.approaches/oars/snippet.txt': 'pull(left, right)\n',
    'exercises/practice/rowing/.articles/config.json': { articles: [essay('speed')] },
    'exercises/practice/rowing/.articles/speed/content.md': '# Speed\n\nLong strokes win.\n',
    'exercises/practice/rowing/.articles/speed/snippet.md': '**Long** strokes\n',
    'exercises/shared/.docs/tests.md': '# Tests\n\nRun `sail test`.\n',
    'exercises/shared/.docs/help.md': '# Help\n\nHail the harbour.\n',
    'docs/config.json': {
      docs: [
        { uuid: uuid(), slug: 'installation', path: 'docs/INSTALLATION.md', title: 'Installing', blurb: 'Get a boat.' },
      ],
    },
    ...Object.fromEntries(
      ['ABOUT', 'INSTALLATION', 'LEARNING', 'RESOURCES', 'TESTS'].map((name) => [
        `docs/${name}.md`,
        `# ${name}\n\nThe ${name.toLowerCase()} page.\n`,
      ]),
    ),
    'docs/SNIPPET.txt': 'ahoy()\n',
    'content/welcome.md': '---\ntitle: Welcome aboard\n---\n\nStart with [knots](/tracks/sailor/concepts/knots).\n',
  };
}

export type Config = ReturnType<typeof trackFiles>['config.json'];

export function makeTrack(changes: Files = {}, editConfig?: (config: Config) => void) {
  const files = trackFiles();
  editConfig?.(files['config.json']);
  return write(path.join(scratch(), 'track'), { ...files, ...changes });
}
