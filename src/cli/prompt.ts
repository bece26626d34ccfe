import { createInterface, type Interface } from 'node:readline';
import { isatty } from 'node:tty';
import { printable } from '../diagnostics/terminal.ts';
import { Failure } from '../support/failure.ts';

const WITHOUT_ASKING = 'Add --yes to write without being asked, or leave --update out to only check.';

export function requireTerminal(hint = WITHOUT_ASKING): void {
  if (!isatty(0)) throw new Failure('This has to ask before it writes, and there is no terminal to ask on.', hint);
}

/** Asks questions on the terminal. It must be closed, or the process would wait for more answers. */
export class Prompt {
  #input?: { reader: Interface; lines: AsyncIterator<string> };

  /** Asks until the answer is one of the choices, or its first letter. */
  async choose<Choice extends string>(question: string, choices: Choice[]): Promise<Choice> {
    requireTerminal();
    for (;;) {
      process.stderr.write(`${printable(question)} (${choices.join('/')}) `);
      const answer = (await this.#readLine()).trim().toLowerCase();
      const choice = choices.find((word) => answer === word || answer === word.charAt(0));
      if (choice !== undefined) return choice;
    }
  }

  async confirm(question: string): Promise<boolean> {
    return (await this.choose(question, ['yes', 'no'])) === 'yes';
  }

  close(): void {
    this.#input?.reader.close();
  }

  async #readLine(): Promise<string> {
    if (!this.#input) {
      const reader = createInterface({ input: process.stdin, terminal: false });
      this.#input = { reader, lines: reader[Symbol.asyncIterator]() };
    }
    const line = await this.#input.lines.next();
    if (!line.done) return line.value;
    process.stderr.write('\n');
    throw new Failure('The input ended before the question was answered.', 'Run it again, and answer it.');
  }
}
