import { type Flag, type Grammar, spellingsOf, type Subcommand, type Values } from './grammar.ts';

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function action(values: Values): string {
  if (typeof values !== 'string') return `(${values.join(' ')})`;
  return { folder: '_files -/', file: '_files', exercise: '_trackbook_exercises', any: ' ' }[values];
}

function specsOf(flag: Flag): string[] {
  const { long, values, isValueOptional } = flag;
  const description = flag.description.replace(/[[\]\\]/g, '\\$&');
  return spellingsOf(flag).map((spelling) => {
    if (values === undefined) return quote(`${spelling}[${description}]`);
    const joiner = spelling === long ? '=' : '+';
    return quote(`${spelling}${joiner}[${description}]${isValueOptional ? '::' : ':'}value:${action(values)}`);
  });
}

function caseOf({ name, flags, argument, takesMany }: Subcommand): string {
  const positional = argument === undefined ? [] : [quote(`${takesMany ? '*' : '1'}:argument:${action(argument)}`)];
  const lines = ['_arguments -s $global', ...flags.flatMap(specsOf), ...positional];
  return `    ${name})\n      ${lines.join(' \\\n        ')}\n      ;;`;
}

export function zshScript({ flags, commands }: Grammar): string {
  // An optional value would swallow the command's name.
  const global = flags.flatMap((flag) => specsOf({ ...flag, isValueOptional: false }));
  return `#compdef trackbook
# Completion for trackbook. After compinit, load it with: source <(trackbook completion --shell zsh)

_trackbook_exercises() {
  local -a slugs=($track/exercises/(concept|practice)/*(N/:t))
  _wanted exercises expl exercise compadd -a slugs
}

_trackbook() {
  local curcontext=$curcontext state state_descr line expl track=.
  local -A opt_args
  local -i at=\${words[(I)(-t|--track|--track-dir)]}
  if (( at )); then track=\${\${(Q)words[at + 1]}/#\\~/$HOME}; fi
  local -a global=(
    ${global.join('\n    ')}
  )
  local -a subcommands=(
    ${commands.map(({ name, description }) => quote(`${name}:${description}`)).join('\n    ')}
  )

  _arguments -C -A '-*' $global '1:command:->command' '*::argument:->argument' && return
  if [[ $state == command ]]; then
    _describe command subcommands
    return
  fi
  case $words[1] in
${commands.map(caseOf).join('\n')}
  esac
}

if [[ $funcstack[1] == _trackbook ]]; then
  _trackbook "$@"
else
  compdef _trackbook trackbook
fi
`;
}
