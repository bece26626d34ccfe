import { type Flag, type Grammar, spellingsOf, type Values } from './grammar.ts';

function offer(values: Values | undefined): string {
  if (values === undefined || values === 'any') return ':';
  if (typeof values !== 'string') return `_trackbook_words ${values.join(' ')}`;
  return { folder: '_trackbook_paths -d', file: '_trackbook_paths -f', exercise: '_trackbook_exercises' }[values];
}

const takesValue = ({ values }: Flag): boolean => values !== undefined;

function valueCases(command: string, flags: Flag[]): string[] {
  return flags.filter(takesValue).map((flag) => {
    const patterns = spellingsOf(flag).map((spelling) => `${command},${spelling}`);
    return `    ${patterns.join('|')}) ${offer(flag.values)} ;;`;
  });
}

/** It needs no bash-completion package, and nothing newer than the bash 3.2 of macOS. */
export function bashScript({ flags, commands }: Grammar): string {
  const longs = (some: Flag[]): string => some.map(({ long }) => long).join(' ');
  const values = [...valueCases('*', flags), ...commands.flatMap((command) => valueCases(command.name, command.flags))];
  return `# Completion for trackbook. Load it with: source <(trackbook completion --shell bash)

_trackbook_words() {
  local word
  for word; do
    if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
  done
}

_trackbook_paths() {
  local name
  compopt -o filenames 2>/dev/null
  while IFS= read -r name; do COMPREPLY+=("$name"); done < <(compgen "$1" -- "$current")
}

_trackbook_exercises() {
  local folder
  for folder in "$track"/exercises/{concept,practice}/*; do
    if [[ -d $folder && \${folder##*/} != *[!a-z0-9-]* ]]; then _trackbook_words "\${folder##*/}"; fi
  done
}

_trackbook() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous= command= track=. word
  COMPREPLY=()
  # Bash makes three words of --flag=value.
  if [[ $current == = ]]; then current=; fi
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word == = ]]; then continue; fi
    case $previous,$word in
      -t,*|--track,*|--track-dir,*) track=\${word/#\\~/$HOME} ;;
      ${commands.map(({ name }) => `*,${name}`).join('|')}) command=\${command:-$word} ;;
    esac
    previous=$word
  done

  if [[ $current == -* ]]; then
    _trackbook_words ${longs(flags)}
    case $command in
${commands.map((command) => `      ${command.name}) _trackbook_words ${longs(command.flags)} ;;`).join('\n')}
    esac
    return 0
  fi

  case $command,$previous in
${values.join('\n')}
    ,*) _trackbook_words ${commands.map(({ name }) => name).join(' ')} ;;
${commands.map(({ name, argument }) => `    ${name},${typeof argument === 'object' ? name : '*'}) ${offer(argument)} ;;`).join('\n')}
  esac
  return 0
}

complete -F _trackbook trackbook
`;
}
