import type { Config } from '../project/config-schema.ts';
import type { Exercise, Track } from '../track/model.ts';

/** One word for a POSIX shell, whatever the text holds. */
function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

export type Commands = Record<'download' | 'test' | 'submit', string>;

/** What to type in Exercism's command-line tool. There is nothing for a track that exercism.org does not have. */
export function commandsFor(
  { onExercism = true }: Config,
  track: Track,
  { slug, files }: Exercise,
): Commands | undefined {
  if (onExercism === false || (onExercism !== true && onExercism[track.slug] === false)) return undefined;
  const stubs = files.stubs.map((file) => quote(file.startsWith('-') ? `./${file}` : file));
  return {
    download: `exercism download --track=${quote(track.slug)} --exercise=${quote(slug)}`,
    test: 'exercism test',
    submit: ['exercism submit', ...stubs].join(' '),
  };
}
