import type { Flag, Grammar, Values } from './grammar.ts';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

function offer(values: Values): string[] {
  if (typeof values !== 'string') return ['-f', '-a', quote(values.join(' '))];
  return {
    folder: ['-f', '-a', quote('(__fish_complete_directories)')],
    file: ['-F'],
    exercise: ['-f', '-a', quote('(__trackbook_exercises)')],
    any: ['-f'],
  }[values];
}

function wordsOf({ short, long, description, values }: Flag): string[] {
  return [
    ...(short === undefined ? [] : ['-s', short.slice(1)]),
    ...['-l', long.slice(2), '-d', quote(description)],
    ...(values === undefined ? [] : ['-r', ...offer(values)]),
  ];
}

export function fishScript({ flags, commands }: Grammar): string {
  const noCommand = ['-n', quote(`not __fish_seen_subcommand_from ${commands.map(({ name }) => name).join(' ')}`)];
  const rules = commands.flatMap(({ name, description, flags: own, argument }) => {
    const within = ['-n', quote(`__fish_seen_subcommand_from ${name}`)];
    return [
      [...noCommand, '-a', name, '-d', quote(description)],
      ...own.map((flag) => [...within, ...wordsOf(flag)]),
      ...(argument === undefined ? [] : [[...within, ...offer(argument)]]),
    ];
  });
  return `# Completion for trackbook. Load it with: trackbook completion --shell fish | source

function __trackbook_exercises
    set -l words (commandline -opc)
    set -l track .
    for flag in -t --track --track-dir
        set -l at (contains -i -- $flag $words)
        and set track (string replace -r '^~' $HOME -- $words[(math $at + 1)])
    end
    for folder in $track/exercises/{concept,practice}/*/
        basename -- $folder
    end
end

${[['-f'], ...flags.map(wordsOf), ...rules].map((words) => `complete -c trackbook ${words.join(' ')}`).join('\n')}
`;
}
