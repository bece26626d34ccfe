// The commands that make and serve a site.
import { type Command, Option } from 'commander';
import { normaliseBase, parseSite } from '../../project/address.ts';
import { checkedBy, ofTracks, someText, tracksOf, wholeNumber } from './options.ts';

function baseOption(): Option {
  return new Option('--base <prefix>', 'the path that the site is served under').argParser(checkedBy(normaliseBase));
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

export function defineSiteCommands(program: Command): void {
  caching(ofTracks(program.command('build').description('write one static site for all the tracks')))
    .option('--out <dir>', 'the folder to write', someText, 'dist')
    .addOption(baseOption())
    .option('--site <url>', 'the public address, for canonical links and a sitemap', checkedBy(parseSite))
    .option('--drafts', 'publish drafts too')
    .option('--strict', 'fail on any diagnostic')
    .option('--workers <number>', 'how many threads render (default: by cores and work)', wholeNumber(1, 64))
    .action(async (tracks: string[], flags: { out: string }, command: Command) => {
      const { buildCommand } = await import('../build.ts');
      await buildCommand({ ...flags, tracks: tracksOf(command, tracks) });
    });

  caching(serving(ofTracks(program.command('dev').description('preview edits live, drafts included'))))
    .addOption(baseOption())
    .action(async (tracks: string[], flags: object, command: Command) => {
      const { devCommand } = await import('../dev.ts');
      await devCommand({ ...flags, tracks: tracksOf(command, tracks) });
    });

  serving(program.command('preview').description('serve a built site under the base it was built for'))
    .argument('[dir]', 'the output of a build', 'dist')
    .action(async (folder: string, flags: object) => {
      const { previewCommand } = await import('../preview.ts');
      await previewCommand(folder, flags);
    });
}
