import { type Zippable, zipSync } from 'fflate';
import type { Exercise, Track } from '../../track/model.ts';
import { codeSource, LEADING_TITLE, type Source } from '../../track/source.ts';
import { commandsFor } from '../commands.ts';
import type { PageOf } from '../model.ts';
import { exercismUrl, paths } from '../urls.ts';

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
  const block = (command: string): string => codeSource(track.reader.startOf('', command).file, 'sh').text.trimEnd();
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

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1, 12);
const UNIX = 3;
/** Packing a smaller file costs every build more than it saves any download. */
const WORTH_PACKING = 32_000;

/** What lies beside an exercise's page, by file name. */
export function downloadsOf({
  course: { track },
  exercise,
  files,
}: PageOf<'exercise'>): Map<string, () => string | Uint8Array> {
  const texts = new Map([
    ['README.md', () => readme(track, exercise)],
    ['HELP.md', () => help(track, exercise)],
    ['HINTS.md', () => hints(exercise)],
  ]);
  const zip = (): Uint8Array => {
    const entries: Zippable = {};
    const add = (path: string, data: Uint8Array, mode: number): void => {
      entries[`${exercise.slug}/${path}`] = [
        data,
        { level: data.length < WORTH_PACKING ? 0 : 6, mtime: FIXED_TIME, os: UNIX, attrs: (0o100000 | mode) << 16 },
      ];
    };
    for (const { path, data, executable } of files) add(path, data, executable ? 0o755 : 0o644);
    for (const [name, text] of texts) add(name, Buffer.from(text()), 0o644);
    return zipSync(entries);
  };
  return new Map<string, () => string | Uint8Array>([...texts, [`${exercise.slug}.zip`, zip]]);
}
