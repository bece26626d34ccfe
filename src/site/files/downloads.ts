import type { Exercise, Track } from '../../track/model.ts';
import { fenced, LEADING_TITLE, type Source } from '../../track/source.ts';
import { commandsFor } from '../commands.ts';
import { exercismUrl, paths } from '../urls.ts';
import type { SiteFile } from './site-file.ts';

/** Text from JSON, which must not be read as Markdown or HTML. */
const literal = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*[\]<>]|(?<!\w)_|_(?!\w)/g, '\\$&');
const bodyOf = (source: Source): string =>
  source.text
    .replace(LEADING_TITLE, '')
    .replace(/^\s*\n/, '')
    .trimEnd();
const join = (blocks: (string | false | undefined)[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;

function section(heading: string, blocks: (string | false | undefined)[]): string[] {
  const present = blocks.filter((block): block is string => Boolean(block));
  return present.length > 0 ? [heading, ...present] : [];
}

function readme(track: Track, exercise: Exercise): string {
  const title = literal(exercise.title);
  const people = (names: readonly string[]): string => names.map((name) => `- @${literal(name)}`).join('\n');
  const url = exercise.sourceUrl?.value ?? '';
  const origin = [literal(exercise.source), /^https?:\/\/[^\s<>[\]]+$/.test(url) ? url : literal(url)]
    .filter(Boolean)
    .join(' - ');
  return join([
    `# ${title}`,
    [
      `Welcome to ${title}, an exercise of the ${literal(track.title)} track.`,
      '`HELP.md` tells you how to run the tests and submit your solution.',
      'If you get stuck, look in `HINTS.md`.',
    ].join('\n'),
    ...section('## Introduction', exercise.introduction.map(bodyOf)),
    ...section('## Instructions', exercise.instructions.map(bodyOf)),
    ...section('## Source', [
      ...section('### Created by', [people(exercise.authors)]),
      ...section('### Contributed to by', [people(exercise.contributors)]),
      ...section('### Based on', [origin]),
    ]),
  ]);
}

function help(track: Track, exercise: Exercise): string {
  const commands = commandsFor(track, exercise);
  const block = (command: string): string => fenced(command, 'sh').trimEnd();
  const { tests, help: advice } = track.shared;
  return join([
    '# Help',
    '## Running the tests',
    tests ? bodyOf(tests) : `With Exercism's command-line tool, in this folder:\n\n${block(commands.test)}`,
    '## Submitting your solution',
    "Exercism's command-line tool submits an exercise that it has downloaded. Your solution need not be finished.",
    block(`${commands.download}\n${commands.submit}`),
    '## Need to get help?',
    `Try the [track's documentation](${exercismUrl(paths.docs(track.slug))}), or ask on [Exercism's forum](https://forum.exercism.org).`,
    advice && bodyOf(advice),
  ]);
}

function hints({ hints: source }: Exercise): string {
  return join(['# Hints', source ? bodyOf(source) : 'This exercise has no hints. `HELP.md` says where to ask.']);
}

/** What lies beside an exercise's page: its three texts, and the zip. */
export function downloadsOf(track: Track, exercise: Exercise): SiteFile[] {
  const texts = [
    { path: 'README.md', content: readme(track, exercise) },
    { path: 'HELP.md', content: help(track, exercise) },
    { path: 'HINTS.md', content: hints(exercise) },
  ];
  const entries = [...exercise.learnerFiles, ...texts.map((text) => ({ ...text, executable: false }))];
  const zip = entries.map((entry) => ({ ...entry, path: `${exercise.slug}/${entry.path}` }));
  return [...texts, { path: `${exercise.slug}.zip`, content: { zip } }].map(({ path, content }) => ({
    path: paths.download(track.slug, exercise.slug, path),
    content,
  }));
}
