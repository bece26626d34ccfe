// Each command's code is loaded only when it runs, so that none waits for another's libraries.
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { NEW_KINDS, type NewKind } from '../authoring/kinds.ts';
import { normaliseBase, parseSite } from '../project/address.ts';
import { Failure } from '../support/failure.ts';
import { VERSION } from '../support/version.ts';
import { printError } from './output.ts';

const WRONG_USAGE = 2;
const TRACKS = 'folders that hold a track\'s config.json (default: ".")';

function checkedBy(check: (value: string) => unknown): (value: string) => string {
  return (value) => {
    try {
      check(value);
      return value;
    } catch (error) {
      throw error instanceof Failure ? new InvalidArgumentError(error.hint) : error;
    }
  };
}

function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function someText(value: string): string {
  if (value.trim()) return value;
  throw new InvalidArgumentError('It cannot be empty.');
}

const trackOption = (): Option => new Option('-t, --track <dir>', "the track's folder, as configlet takes it");
const trackDirOption = (): Option => new Option('--track-dir <dir>').hideHelp();
const baseOption = (): Option =>
  new Option('--base <prefix>', 'the path that the site is served under').argParser(checkedBy(normaliseBase));
const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'how to print it').choices(formats).default('text');

function ofTracks(command: Command): Command {
  return command
    .argument('[tracks...]', TRACKS)
    .option('--content <dir>', "the folder of free pages (default: each track's content)", someText)
    .option('--config <file>', 'the configuration (default: trackbook.json)', someText);
}

function serving(command: Command): Command {
  return command
    .option('--port <number>', 'the port, or the next free one (default: 4321)', wholeNumber(0, 65_535))
    .option('--host [address]', 'listen on this address, or on all, instead of loopback')
    .option('--open', 'open the site in a browser');
}

function caching(command: Command): Command {
  return command
    .option('--cache-dir <dir>', 'where to keep the cache (default: ~/.cache/trackbook)', someText)
    .option('--no-cache', 'neither read nor write the cache');
}

function createProgram(): Command {
  const program = new Command('trackbook')
    .description('Turns Exercism language tracks into a fast, searchable syllabus with concept maps.')
    .version(VERSION, '-v, --version')
    .addOption(trackOption())
    .addOption(trackDirOption())
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run it with --help to see what it takes.')
    .exitOverride();
  const tracksOf = (named: (string | undefined)[]): string[] => {
    const { track, trackDir } = program.opts<{ track?: string; trackDir?: string }>();
    return [track ?? trackDir, ...named].filter((folder) => folder !== undefined);
  };
  const oneTrack = (named?: string): string => {
    const [track = '.', other] = tracksOf([named]);
    return other === undefined ? track : program.error('error: name the track once, as an argument or with --track');
  };

  caching(ofTracks(program.command('build').description('write one static site for all the tracks')))
    .option('--out <dir>', 'the folder to write', someText, 'dist')
    .addOption(baseOption())
    .option('--site <url>', 'the public address, for canonical links and a sitemap', checkedBy(parseSite))
    .option('--drafts', 'publish drafts too')
    .option('--strict', 'fail on any diagnostic')
    .option('--workers <number>', 'how many threads render (default: by cores and work)', wholeNumber(1, 64))
    .action(async (tracks: string[], flags: { out: string }) =>
      (await import('./build.ts')).buildCommand({ ...flags, tracks: tracksOf(tracks) }),
    );

  caching(serving(ofTracks(program.command('dev').description('preview edits live, drafts included'))))
    .addOption(baseOption())
    .action(async (tracks: string[], flags: object) =>
      (await import('./dev.ts')).devCommand({ ...flags, tracks: tracksOf(tracks) }),
    );

  serving(program.command('preview').description('serve a built site under the base it was built for'))
    .argument('[dir]', 'the output of a build', 'dist')
    .action(async (folder: string, flags: object) => (await import('./preview.ts')).previewCommand(folder, flags));

  ofTracks(program.command('check').alias('lint').description('report problems, and write nothing'))
    .addOption(formatOption('text', 'json', 'github'))
    .option('--strict', 'fail on a warning too')
    .action(async (tracks: string[], flags: { format: 'text' }) =>
      (await import('./check.ts')).checkCommand({ ...flags, tracks: tracksOf(tracks) }),
    );

  program
    .command('generate')
    .description('compare each introduction.md with its template')
    .argument('[track]', 'the track\'s folder (default: ".")')
    .option('-u, --update', 'write the files that are out of date')
    .option('-e, --exercise <slug>', 'only this exercise')
    .action(async (track: string | undefined, flags: object) =>
      (await import('./generate.ts')).generateCommand(oneTrack(track), flags),
    );

  program
    .command('new')
    .description('scaffold something, and register it')
    .addArgument(new Argument('<kind>').choices(NEW_KINDS))
    .argument('<slug>', 'lower-case words joined by hyphens')
    .option('-e, --exercise <slug>', 'the exercise that an approach or article is about')
    .option('--author <name>', 'a GitHub user name; may be repeated', (name: string, earlier: string[] = []) => [
      ...earlier,
      someText(name),
    ])
    .action(
      async (
        kind: NewKind,
        slug: string,
        { exercise, author = [] }: { exercise?: string; author?: string[] },
        command: Command,
      ) => {
        const isEssay = kind === 'approach' || kind === 'article';
        if (isEssay !== (exercise !== undefined))
          command.error(
            isEssay
              ? `error: an ${kind} needs --exercise <slug>`
              : 'error: --exercise is only for an approach or an article',
          );
        (await import('./new.ts')).newCommand(oneTrack(), { kind, slug, exercise, authors: [...new Set(author)] });
      },
    );

  program
    .command('info')
    .description('print counts, and the gaps in the syllabus')
    .argument('[track]', 'the track\'s folder (default: ".")')
    .addOption(formatOption('text', 'json'))
    .action(async (track: string | undefined, { format }: { format: string }) =>
      (await import('./info.ts')).infoCommand(oneTrack(track), format),
    );
  return program;
}

export async function run(argv: string[]): Promise<void> {
  // A reader such as `head` may leave early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) printError(error);
    process.exitCode = error instanceof CommanderError ? error.exitCode && WRONG_USAGE : 1;
  }
}
