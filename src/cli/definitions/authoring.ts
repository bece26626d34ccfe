// The commands that check a track, and change its files.
import { Argument, type Command, Option } from 'commander';
import { NEW_KINDS, type NewKind } from '../../authoring/kinds.ts';
import type { SpecsOptions } from '../../configlet/spec-clone.ts';
import type { CheckFlags } from '../check.ts';
import type { FmtFlags } from '../fmt.ts';
import type { GenerateFlags } from '../generate.ts';
import type { InfoFlags } from '../info.ts';
import type { SyncOptions } from '../sync.ts';
import {
  formatOption,
  logOf,
  ofOneTrack,
  ofTracks,
  oneTrackOf,
  someText,
  tracksOf,
  translating,
  wholeNumber,
  wordOption,
} from './options.ts';

interface NewFlags {
  exercise?: string;
  author?: string[];
  difficulty?: number;
}

/** The flags of `create` that name what to make, by their names in camel case. */
const CREATE_KINDS = {
  practiceExercise: 'practice-exercise',
  conceptExercise: 'concept-exercise',
  approach: 'approach',
  article: 'article',
} as const;

type CreateFlags = NewFlags & SpecsOptions & Partial<Record<string, string>>;

const isEssay = (kind: NewKind): boolean => kind === 'approach' || kind === 'article';

function updating(command: Command, update: string, yes: string): Command {
  return command
    .option('-e, --exercise <slug>', 'only this exercise', someText)
    .option('-u, --update', update)
    .option('-y, --yes', yes);
}

function readingSpecs(command: Command, offline = 'use the cached clone of problem-specifications as it is'): Command {
  return command
    .option('-o, --offline', offline)
    .option('--prob-specs-dir <dir>', 'read this copy of problem-specifications, not the cached clone', someText);
}

function scaffolding(command: Command): Command {
  const addAuthor = (name: string, earlier: string[] = []): string[] => [...new Set([...earlier, someText(name)])];
  return command
    .option('-e, --exercise <slug>', 'the exercise that an approach or article is about')
    .option('-a, --author <name>', 'a GitHub user name; may be repeated', addAuthor)
    .option('-d, --difficulty <number>', 'of a practice exercise, from 1 to 10 (default: 1)', wholeNumber(1, 10));
}

function checkScaffoldingFlags(command: Command, kind: NewKind, { exercise, difficulty }: NewFlags): void {
  if (isEssay(kind) && exercise === undefined) command.error(`error: an ${kind} needs --exercise <slug>`);
  if (kind !== 'practice-exercise' && difficulty !== undefined)
    command.error('error: --difficulty is only for a practice exercise');
}

function defineCheck(program: Command, name: 'check' | 'lint', description: string): void {
  ofTracks(program.command(name).description(description))
    .addOption(formatOption('text', 'json', 'github'))
    .option('--strict', 'fail on a warning too')
    .option('--fix', 'make the repairs that have one right answer')
    .option('--since <ref>', 'report only what is new since this git commit', someText)
    .action(async (tracks: string[], flags: CheckFlags, command: Command) => {
      const { checkCommand } = await import('../check.ts');
      await checkCommand(name, { ...flags, tracks: tracksOf(command, tracks) }, logOf(command));
    });
}

function defineGenerate(program: Command): void {
  const generate = program.command('generate').description('compare each introduction.md with its template');
  updating(ofOneTrack(generate), 'write the files that are out of date', 'changes nothing, since it never asks').action(
    async (track: string | undefined, flags: GenerateFlags, command: Command) => {
      const { generateCommand } = await import('../generate.ts');
      generateCommand(oneTrackOf(command, track), flags, logOf(command));
    },
  );
}

function defineFmt(program: Command): void {
  const fmt = program.command('fmt').description("check that the JSON files are in configlet's format");
  updating(ofOneTrack(fmt), 'ask, and write the files that are not', 'with --update, do not ask').action(
    async (track: string | undefined, flags: FmtFlags, command: Command) => {
      const { fmtCommand } = await import('../fmt.ts');
      await fmtCommand(oneTrackOf(command, track), flags, logOf(command));
    },
  );
}

function defineSync(program: Command): void {
  const modes = ['choose', 'include', 'exclude'];
  const sync = program.command('sync').description('compare the exercises with problem-specifications');
  readingSpecs(updating(ofOneTrack(sync), 'ask, and write what is out of date', 'with --update, do not ask'))
    .option('--docs', 'the instructions and introductions')
    .option('--filepaths', 'the empty lists of files, from the patterns in config.json')
    .option('--metadata', 'the blurbs and sources')
    .addOption(wordOption('--tests [mode]', 'tests.toml, and what to do with a missing case', modes).preset('choose'))
    .action(async (track: string | undefined, flags: SyncOptions, command: Command) => {
      const isNarrowed = flags.docs || flags.filepaths || flags.metadata || flags.tests;
      const options: SyncOptions = isNarrowed
        ? flags
        : { ...flags, docs: true, filepaths: true, metadata: true, tests: 'choose' };
      if (options.update && options.yes && options.tests === 'choose') {
        command.error(
          'error: --yes cannot choose test cases; use "--tests include" or "--tests exclude", ' +
            'or name only some of --docs, --filepaths and --metadata',
        );
      }
      const { syncCommand } = await import('../sync.ts');
      await syncCommand(oneTrackOf(command, track), options, logOf(command));
    });
}

function defineNew(program: Command): void {
  scaffolding(program.command('new').description('scaffold something as a draft, and register it'))
    .addArgument(new Argument('<kind>').choices(NEW_KINDS))
    .argument('<slug>', 'lower-case words joined by hyphens')
    .action(async (kind: NewKind, slug: string, flags: NewFlags, command: Command) => {
      const { exercise, author: authors = [], difficulty } = flags;
      checkScaffoldingFlags(command, kind, flags);
      if (!isEssay(kind) && exercise !== undefined)
        command.error('error: --exercise is only for an approach or an article');
      const { newCommand } = await import('../new.ts');
      newCommand(oneTrackOf(command), { kind, slug, exercise, authors, difficulty, status: 'wip' }, logOf(command));
    });
}

function defineCreate(program: Command): void {
  const create = program.command('create').description('add an exercise, an approach or an article, as configlet does');
  for (const kind of Object.values(CREATE_KINDS))
    create.addOption(new Option(`--${kind} <slug>`, `the ${kind.replace('-', ' ')} to add`));
  readingSpecs(scaffolding(create)).action(async (flags: CreateFlags, command: Command) => {
    const [wanted, other] = Object.entries(CREATE_KINDS).flatMap(([flag, kind]) => {
      const slug = flags[flag];
      return slug === undefined ? [] : [{ kind, slug }];
    });
    if (!wanted || other)
      return command.error('error: give one of --practice-exercise, --concept-exercise, --approach and --article');
    checkScaffoldingFlags(command, wanted.kind, flags);
    const { exercise, author: authors = [], difficulty } = flags;
    const { createCommand } = await import('../create.ts');
    createCommand(oneTrackOf(command), { ...wanted, exercise, authors, difficulty }, flags, logOf(command));
  });
}

function defineInfo(program: Command): void {
  const info = program.command('info').description('print counts, gaps, and the exercises yet to be implemented');
  readingSpecs(translating(ofOneTrack(info)), 'changes nothing, since it never uses the network')
    .addOption(formatOption('text', 'json'))
    .action(async (track: string | undefined, flags: InfoFlags, command: Command) => {
      const { infoCommand } = await import('../info.ts');
      await infoCommand(oneTrackOf(command, track), flags);
    });
}

export function defineAuthoringCommands(program: Command): void {
  defineCheck(program, 'check', 'report problems');
  defineCheck(program, 'lint', "report problems, and fail only where Exercism's configlet does");
  defineFmt(program);
  defineGenerate(program);
  defineSync(program);
  defineNew(program);
  defineCreate(program);
  defineInfo(program);
}
