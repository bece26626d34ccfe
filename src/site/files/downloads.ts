import type { Config } from '../../project/config-schema.ts';
import { oneLine } from '../../support/text.ts';
import type { Exercise, Track } from '../../track/model.ts';
import { fenced, LEADING_TITLE, type Source } from '../../track/source.ts';
import { type Commands, commandsFor } from '../commands.ts';
import { exercismUrl, paths } from '../urls.ts';
import type { SiteFile } from './site-file.ts';

/** Text from JSON, which must not be read as Markdown or HTML. */
const literal = (text: string): string => oneLine(text).replace(/[\\`*[\]<>]|(?<!\w)_|_(?!\w)/g, '\\$&');
/** A title goes, as on the page, unless it holds a link or an image. */
const remainsOf = (title: string): string =>
  /\][([]|<(a|img)\s|https?:\/\//i.test(title) ? title.replace('# ', '') : '';
const bodyOf = (source: Source): string =>
  source.text
    .replace(LEADING_TITLE, remainsOf)
    .replace(/^\s*\n/, '')
    .trimEnd();
const join = (blocks: (string | false | undefined)[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;

function section(heading: string, blocks: (string | false | undefined)[]): string[] {
  const present = blocks.filter((block): block is string => Boolean(block));
  return present.length > 0 ? [heading, ...present] : [];
}

function readme(track: Track, exercise: Exercise, commands: Commands | undefined): string {
  const title = literal(exercise.title);
  const people = (names: readonly string[]): string => names.map((name) => `- @${literal(name)}`).join('\n');
  const url = exercise.sourceUrl?.value ?? '';
  const origin = [literal(exercise.source), /^https?:\/\/[^\s<>[\]\p{C}]+$/u.test(url) ? url : literal(url)]
    .filter(Boolean)
    .join(' - ');
  return join([
    `# ${title}`,
    [
      `Welcome to ${title}, an exercise of the ${literal(track.title)} track.`,
      `\`HELP.md\` tells you how to run the tests${commands ? ' and submit your solution' : ''}.`,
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

function helpWithExercism(track: Track, commands: Commands): string[] {
  const block = (command: string): string => fenced(command, 'sh').trimEnd();
  return [
    '## Submitting your solution',
    "Exercism's command-line tool works only in a folder that it has downloaded. Get one with:",
    block(commands.download),
    'Copy your solution into that folder. It need not be finished. There you can test it and submit it:',
    block(`${commands.test}\n${commands.submit}`),
    '## Need to get help?',
    `Try the [track's documentation](${exercismUrl(paths.docs(track.slug))}), or ask on [Exercism's forum](https://forum.exercism.org).`,
  ];
}

function help(track: Track, exercise: Exercise, commands: Commands | undefined): string {
  const { tests, help: advice } = track.shared;
  const names = exercise.files.tests.map(literal).join(', ');
  const plainly = `Run the tests in this folder, with the language's own tools.${names && ` They are in ${names}.`}`;
  const ownAdvice = advice && bodyOf(advice);
  return join([
    '# Help',
    '## Running the tests',
    tests ? bodyOf(tests) : plainly,
    ...(commands ? [...helpWithExercism(track, commands), ownAdvice] : section('## Need to get help?', [ownAdvice])),
  ]);
}

function hints({ hints: source }: Exercise): string {
  return join(['# Hints', source ? bodyOf(source) : 'This exercise has no hints. `HELP.md` says where to ask.']);
}

/** What lies beside an exercise's page: its three texts, and the zip. */
export function downloadsOf(config: Config, track: Track, exercise: Exercise): SiteFile[] {
  const commands = commandsFor(config, track, exercise);
  const texts = [
    { path: 'README.md', content: readme(track, exercise, commands) },
    { path: 'HELP.md', content: help(track, exercise, commands) },
    { path: 'HINTS.md', content: hints(exercise) },
  ];
  const entries = [...exercise.learnerFiles, ...texts.map((text) => ({ ...text, executable: false }))];
  const zip = entries.map((entry) => ({ ...entry, path: `${exercise.slug}/${entry.path}` }));
  return [...texts, { path: `${exercise.slug}.zip`, content: { zip } }].map(({ path, content }) => ({
    path: paths.download(track.slug, exercise.slug, path),
    content,
  }));
}
