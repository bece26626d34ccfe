// The files that Exercism requires of a track, and of each concept and exercise in it.

const DOCS = ['ABOUT.md', 'INSTALLATION.md', 'LEARNING.md', 'RESOURCES.md', 'SNIPPET.txt', 'TESTS.md'];

export const TRACK_FILES = [
  ...DOCS.map((name) => `docs/${name}`),
  'exercises/shared/.docs/help.md',
  'exercises/shared/.docs/tests.md',
];

export const CONCEPT_FILES = ['about.md', 'introduction.md', 'links.json', '.meta/config.json'];

export const EXERCISE_FILES = {
  concept: ['.docs/hints.md', '.docs/instructions.md', '.docs/introduction.md', '.meta/config.json'],
  practice: ['.docs/instructions.md', '.meta/config.json'],
};

export const SNIPPET_LINES = 8;
