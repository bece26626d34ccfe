// The commands that need no track.
import type { Command } from 'commander';
import { logOf, wholeNumber, wordOption } from './options.ts';

const SHELLS = ['bash', 'fish', 'zsh'] as const;

export function defineToolCommands(program: Command): void {
  program
    .command('uuid')
    .description('print new version 4 UUIDs')
    .option('-n, --num <number>', 'how many', wholeNumber(1), 1)
    .action(async ({ num }: { num: number }, command: Command) => {
      const { uuidCommand } = await import('../uuid.ts');
      uuidCommand(num, logOf(command));
    });

  program
    .command('completion')
    .description('print a script that completes the commands in a shell')
    .addOption(wordOption('-s, --shell <shell>', 'the shell', SHELLS).makeOptionMandatory())
    .action(async ({ shell }: { shell: (typeof SHELLS)[number] }) => {
      const { completionCommand } = await import('../completion/completion.ts');
      completionCommand(program, shell);
    });
}
