import { type Translator, translator } from '../../messages/translator.ts';
import type { Project } from '../../project/read-project.ts';
import { oneLine } from '../../support/text.ts';
import type { Exercise, Track } from '../../track/model.ts';
import { fenced, LEADING_TITLE, type Source } from '../../track/source.ts';
import { type Commands, commandsFor } from '../commands.ts';
import { exercismUrl, localPath, paths } from '../urls.ts';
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

function readme(t: Translator, track: Track, exercise: Exercise, commands: Commands | undefined): string {
  const title = literal(exercise.title);
  const people = (names: readonly string[]): string => names.map((name) => `- @${literal(name)}`).join('\n');
  const url = exercise.sourceUrl?.value ?? '';
  const origin = [literal(exercise.source), /^https?:\/\/[^\s<>[\]\p{C}]+$/u.test(url) ? url : literal(url)]
    .filter(Boolean)
    .join(' - ');
  return join([
    `# ${title}`,
    [
      t('download.welcome', { exercise: title, track: literal(track.title) }),
      t(commands ? 'download.seeHelpToSubmit' : 'download.seeHelp'),
      t('download.seeHints'),
    ].join('\n'),
    ...section(`## ${t('exercise.introduction')}`, exercise.introduction.map(bodyOf)),
    ...section(`## ${t('exercise.instructions')}`, exercise.instructions.map(bodyOf)),
    ...section(`## ${t('download.source')}`, [
      ...section(`### ${t('download.authors')}`, [people(exercise.authors)]),
      ...section(`### ${t('download.contributors')}`, [people(exercise.contributors)]),
      ...section(`### ${t('download.basedOn')}`, [origin]),
    ]),
  ]);
}

function helpWithExercism(t: Translator, track: Track, commands: Commands): string[] {
  const block = (command: string): string => fenced(command, 'sh').trimEnd();
  return [
    `## ${t('download.submitting')}`,
    t('download.getFolder'),
    block(commands.download),
    t('download.submit'),
    block(`${commands.test}\n${commands.submit}`),
    `## ${t('download.needHelp')}`,
    t('download.whereToAsk', { docs: exercismUrl(paths.docs(track.slug)), forum: 'https://forum.exercism.org' }),
  ];
}

function help(t: Translator, track: Track, exercise: Exercise, commands: Commands | undefined): string {
  const { tests, help: advice } = track.shared;
  const names = exercise.files.tests.map(literal).join(', ');
  const plainly = t('download.runTests') + (names && ` ${t('solving.testFiles', { files: names })}`);
  const ownAdvice = advice && bodyOf(advice);
  return join([
    `# ${t('download.help')}`,
    `## ${t('help.tests')}`,
    tests ? bodyOf(tests) : plainly,
    ...(commands
      ? [...helpWithExercism(t, track, commands), ownAdvice]
      : section(`## ${t('download.needHelp')}`, [ownAdvice])),
  ]);
}

function hints(t: Translator, { hints: source }: Exercise): string {
  return join([`# ${t('download.hints')}`, source ? bodyOf(source) : t('download.noHints')]);
}

/** What lies beside an exercise's page: its three texts and, on the English site alone, the zip. */
export function downloadsOf(project: Project, track: Track, exercise: Exercise): SiteFile[] {
  const t = translator(project);
  const commands = commandsFor(project.config, track, exercise);
  const texts = [
    { path: 'README.md', content: readme(t, track, exercise, commands) },
    { path: 'HELP.md', content: help(t, track, exercise, commands) },
    { path: 'HINTS.md', content: hints(t, exercise) },
  ];
  const entries = [...exercise.learnerFiles, ...texts.map((text) => ({ ...text, executable: false }))];
  const zip = entries.map((entry) => ({ ...entry, path: `${exercise.slug}/${entry.path}` }));
  const files = project.locale.code === 'en' ? [...texts, { path: `${exercise.slug}.zip`, content: { zip } }] : texts;
  return files.map(({ path, content }) => ({
    path: localPath(project, paths.download(track.slug, exercise.slug, path)),
    content,
  }));
}
