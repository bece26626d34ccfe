import type { Exercise, Track } from '../track/model.ts';

/** One word for a POSIX shell, whatever the text holds. */
function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

export function commandsFor(track: Track, { slug, files }: Exercise): Record<'download' | 'test' | 'submit', string> {
  const stubs = files.stubs.map((file) => quote(file.startsWith('-') ? `./${file}` : file));
  return {
    download: `exercism download --track=${quote(track.slug)} --exercise=${quote(slug)}`,
    test: 'exercism test',
    submit: ['exercism submit', ...stubs].join(' '),
  };
}
