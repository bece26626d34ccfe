// Each command's code is loaded only when it runs, so that none waits for another's libraries.
import { Command, CommanderError, Option } from 'commander';
import { VERSION } from '../support/version.ts';
import { defineAuthoringCommands } from './definitions/authoring.ts';
import { wordOption } from './definitions/options.ts';
import { defineSiteCommands } from './definitions/site.ts';
import { defineToolCommands } from './definitions/tools.ts';
import { VERBOSITIES } from './log.ts';
import { printError } from './output.ts';
import { failOnLostOutput } from './streams.ts';

const WRONG_USAGE = 2;

function createProgram(): Command {
  const program = new Command('trackbook')
    .description('Turns Exercism language tracks into a fast, searchable syllabus with concept maps.')
    .version(VERSION, '--version', 'print the version, as a bare -v does')
    .option('-t, --track-dir <dir>', "the track's folder")
    .addOption(new Option('--track <dir>').hideHelp())
    .addOption(wordOption('-v, --verbosity <level>', 'how much the checking and editing commands say', VERBOSITIES))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run it with --help to see what it takes.')
    .exitOverride();
  defineSiteCommands(program);
  defineAuthoringCommands(program);
  defineToolCommands(program);
  return program;
}

/** Spells the arguments as Commander takes them. configlet lets `=` or `:` join any flag to its value. */
function respell(args: string[], program: Command): string[] {
  const commands = program.commands.map((command) => command.name());
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const flags = args.slice(0, end).flatMap((arg, index) => {
    const next = args[index + 1];
    if (arg === '-v' && (next === undefined || next.startsWith('-') || commands.includes(next))) return ['--version'];
    const [, flag, value] = /^(-[a-z](?=[=:])|--[a-z-]+(?=:)).(.*)$/s.exec(arg) ?? [];
    return flag !== undefined && value !== undefined ? [flag, value] : [arg];
  });
  return [...flags, ...args.slice(end)];
}

export async function run(argv: string[]): Promise<void> {
  failOnLostOutput();
  try {
    const program = createProgram();
    await program.parseAsync(respell(argv.slice(2), program), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) printError(error);
    process.exitCode = error instanceof CommanderError ? error.exitCode && WRONG_USAGE : 1;
  }
}
