// What a shell needs to know of the command line. It is read from the commands, so that it cannot fall behind them.
import type { Argument, Command, Option } from 'commander';

/** What may be typed for a value: one of some words, a kind of name, or anything. */
export type Values = readonly string[] | 'folder' | 'file' | 'exercise' | 'any';

export interface Flag {
  short?: string;
  long: string;
  description: string;
  /** Undefined for a flag that takes none. */
  values?: Values;
  isValueOptional: boolean;
}

export interface Subcommand {
  name: string;
  description: string;
  /** Its own, without the program's. */
  flags: Flag[];
  /** What its first argument may be. */
  argument?: Values;
  takesMany: boolean;
}

export interface Grammar {
  flags: Flag[];
  commands: Subcommand[];
}

function valuesOfOption({ long, flags, argChoices }: Option): Values {
  if (argChoices) return argChoices;
  if (long === '--exercise') return 'exercise';
  if (flags.endsWith('<dir>')) return 'folder';
  return flags.endsWith('<file>') ? 'file' : 'any';
}

function valuesOfArgument(argument: Argument): Values {
  return argument.argChoices ?? (/^(tracks?|dir)$/.test(argument.name()) ? 'folder' : 'any');
}

function flagsOf({ options }: Command): Flag[] {
  return options
    .filter(({ hidden }) => !hidden)
    .map((option) => ({
      short: option.short,
      long: option.long ?? '',
      description: option.description,
      values: option.required || option.optional ? valuesOfOption(option) : undefined,
      isValueOptional: option.optional,
    }));
}

export function grammarOf(program: Command): Grammar {
  const help: Flag = { short: '-h', long: '--help', description: 'print help', isValueOptional: false };
  const commands = program.commands.map((command): Subcommand => {
    const [first] = command.registeredArguments;
    return {
      name: command.name(),
      description: command.description(),
      flags: flagsOf(command),
      argument: first && valuesOfArgument(first),
      takesMany: first?.variadic ?? false,
    };
  });
  return { flags: [...flagsOf(program), help], commands };
}

export function spellingsOf({ short, long }: Flag): string[] {
  return short === undefined ? [long] : [short, long];
}
