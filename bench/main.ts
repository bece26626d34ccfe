import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { benchmarkBuild } from './build.ts';
import { benchmarkLocales } from './locales.ts';
import { benchmarkLoop } from './loop.ts';
import { benchmarkPractice, type PracticeOptions } from './practice.ts';
import { benchmarkRebuild } from './rebuild.ts';
import { benchmarkScale } from './scale.ts';
import { benchmarkSearch } from './search.ts';
import { printMachine } from './support/report.ts';
import { DEFAULT_WORK, type Settings, withWorkspace } from './support/workspace.ts';

/** `npm run` moves to the package's root, and records in INIT_CWD where the command was typed. */
function userPath(typed: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', typed);
}

function parseRuns(typed: string): number {
  if (!/^[1-9]\d*$/.test(typed)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(typed);
}

const program = new Command('bench')
  .description('Measures Trackbook. Set TRACKBOOK_BIN to measure another copy than lib/bin.js.')
  .hook('preAction', printMachine);

function command(name: string, description: string, isDefault = false): Command {
  const work = new Option('--work <dir>', 'where peers are installed and sites are built');
  return program
    .command(name, { isDefault })
    .description(description)
    .addOption(work.argParser(userPath).default(DEFAULT_WORK));
}

function timingCommand(name: string, description: string, isDefault = false): Command {
  return command(name, description, isDefault)
    .argument('[track]', "the folder of a track's config.json", userPath, userPath('.'))
    .option('--runs <n>', 'how often each case is measured', parseRuns, 3)
    .option('--concept <slug>', 'the concept to edit and visit (default: lists, or else the largest)');
}

timingCommand('build', 'compare build time, memory and page weight with Starlight and Hugo', true)
  .option('--no-scale', 'skip the synthetic track')
  .action((track: string, options: Settings & { work: string; scale: boolean }) =>
    withWorkspace(options.work, async (workspace) => {
      await benchmarkBuild(track, workspace, options);
      if (options.scale) await benchmarkScale(workspace, options.runs);
    }),
  );

timingCommand('loop', 'time `check`, and an edit under `dev`, against Starlight').action(
  (track: string, options: Settings & { work: string }) =>
    withWorkspace(options.work, (workspace) => benchmarkLoop(track, workspace, options)),
);

timingCommand('locales', 'time each further locale, and weigh a page in every one').action(
  (track: string, options: Settings & { work: string }) =>
    withWorkspace(options.work, (workspace) => benchmarkLocales(track, workspace, options)),
);

command('rebuild', 'time a site of many tracks after one edit, against its own cold build')
  .argument('<tracks>', 'a folder that holds each track under its slug', userPath)
  .option('--edit <track>', 'the track to edit', 'python')
  .option('--runs <n>', 'how often each case is measured', parseRuns, 3)
  .option('--concept <slug>', 'the concept to edit (default: lists, or else the largest)')
  .action((tracks: string, options: Settings & { work: string; edit: string }) =>
    withWorkspace(options.work, (workspace) => benchmarkRebuild(tracks, options.edit, workspace, options)),
  );

command('search', 'rate search relevance on the model-labelled queries')
  .argument('<tracks>', 'a folder that holds each track under its slug', userPath)
  .option('--show-held-out', 'list the misses among held-out queries too', false)
  .action(async (tracks: string, options: { work: string; showHeldOut: boolean }) => {
    const passed = await withWorkspace(options.work, (workspace) =>
      benchmarkSearch(tracks, workspace, options.showHeldOut),
    );
    if (!passed) process.exitCode = 1;
  });

command('practice', "run each exercise's stub and example solution in its editor")
  .argument('[track]', 'a full checkout of a track', userPath, userPath('.'))
  .option('--only <pattern>', 'a regular expression for the slugs to run', (typed) => new RegExp(typed), /./)
  .option('--jobs <n>', 'how many exercises run at once', parseRuns, 1)
  .action(async (track: string, options: PracticeOptions & { work: string }) => {
    const passed = await withWorkspace(options.work, (workspace) => benchmarkPractice(track, workspace, options));
    if (!passed) process.exitCode = 1;
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
