// The options that several commands take, and the checks of their values.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Failure } from '../../support/failure.ts';
import { Log, type Verbosity } from '../log.ts';

export interface GlobalFlags {
  trackDir?: string;
  track?: string;
  verbosity?: Verbosity;
}

export function checkedBy(check: (value: string) => unknown): (value: string) => string {
  return (value) => {
    try {
      check(value);
      return value;
    } catch (error) {
      throw error instanceof Failure ? new InvalidArgumentError(error.hint) : error;
    }
  };
}

export function wholeNumber(least: number, most = Infinity): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least}${most === Infinity ? ' up' : ` to ${most}`}.`);
  };
}

export function someText(value: string): string {
  if (value.trim()) return value;
  throw new InvalidArgumentError('It cannot be empty.');
}

/** An option whose value is one of some words or, as with configlet, the first letter of one. */
export function wordOption(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser((value) => {
    const word = words.find((other) => [other, other.charAt(0)].includes(value.toLowerCase()));
    if (word !== undefined) return word;
    throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.`);
  });
}

export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'how to print it').choices(formats).default('text');
}

function addLocales(value: string, earlier: string[] = []): string[] {
  const names = value.split(/[\s,]+/).filter(Boolean);
  if (names.length > 0) return [...earlier, ...names];
  throw new InvalidArgumentError('Give locales with commas between them, such as ja,ar.');
}

export function translating(command: Command): Command {
  return command
    .option('--translations <dir>', 'a checkout of exercism/i18n, or a folder of its layout', someText)
    .option('--locales <list>', 'only these locales, such as ja,ar (default: all that have a text)', addLocales);
}

export function ofTracks(command: Command): Command {
  return translating(command)
    .argument('[tracks...]', 'folders that hold a track\'s config.json (default: ".")')
    .option('--content <dir>', "the folder of free pages (default: each track's content)", someText)
    .option('--config <file>', 'the configuration (default: trackbook.json)', someText);
}

export function ofOneTrack(command: Command): Command {
  return command.argument('[track]', 'the track\'s folder (default: ".")');
}

/** The tracks that were named, with a flag or as arguments. */
export function tracksOf(command: Command, named: (string | undefined)[]): string[] {
  const { track, trackDir } = command.optsWithGlobals<GlobalFlags>();
  return [track ?? trackDir, ...named].filter((folder) => folder !== undefined);
}

export function oneTrackOf(command: Command, named?: string): string {
  const [track = '.', other] = tracksOf(command, [named]);
  return other === undefined ? track : command.error('error: name the track once, as an argument or with --track-dir');
}

export function logOf(command: Command): Log {
  return new Log(command.optsWithGlobals<GlobalFlags>().verbosity ?? 'normal');
}
