import { type Random, times } from './random.ts';

/** Writes Markdown that never repeats, so that no cache can make a large track look cheap. */
export class Writer {
  readonly #random: Random;
  readonly #pages: string[];

  /** `pages` are the URLs that internal links may point to. */
  constructor(random: Random, pages: string[]) {
    this.#random = random;
    this.#pages = pages;
  }

  title(): string {
    return this.#random.words(2, 4).replace(/^./, (letter) => letter.toUpperCase());
  }

  blurb(): string {
    return `${this.title()} ${this.#random.words(6, 12)}.`;
  }

  address(): string {
    return `https://example.com/${this.#random.word()}/${this.#name()}`;
  }

  list(): string {
    return times(this.#random.between(2, 5), () => `- ${this.#sentence()}`).join('\n');
  }

  code(): string {
    const random = this.#random;
    const statements = [
      () => `${this.#name()} = [${random.word()} * ${random.between(2, 999)} for ${random.word()} in items]`,
      () => `if ${this.#name()} >= ${random.between(0, 999)}:\n        return "${random.words(1, 4)}"`,
      () => `${random.word()}.${this.#name()}(${random.word()}, key=None)`,
      () => `# ${random.words(4, 9)}`,
    ];
    const body = times(random.between(3, 9), () => `    ${random.pick(statements)()}\n`);
    return `def ${this.#name()}(${random.word()}):\n${body.join('')}    return ${random.between(0, 99999)}\n`;
  }

  /** A heading and its blocks. */
  section(heading: string = this.title()): string {
    const paragraph = (): string => times(this.#random.between(2, 4), () => this.#sentence()).join('\n');
    const fence = (): string => `\`\`\`python\n${this.code()}\`\`\``;
    const note = (): string => `~~~~exercism/note\n${paragraph()}\n~~~~`;
    const extra = this.#random.pick([paragraph, paragraph, fence, note, () => this.list(), () => this.#table()]);
    return `## ${heading}\n\n${paragraph()}\n\n${fence()}\n\n${extra()}\n`;
  }

  document(title: string, sections: number): string {
    return [`# ${title}\n`, ...times(sections, () => this.section())].join('\n');
  }

  #name(): string {
    return `${this.#random.word()}_${this.#random.word()}`;
  }

  #sentence(): string {
    const random = this.#random;
    const plain = (): string => random.word();
    const code = (): string => `\`${this.#name()}()\``;
    const emphasis = (): string => `_${random.words(1, 2)}_`;
    const link = (): string =>
      `[${random.words(1, 3)}](${random.between(0, 3) ? this.address() : random.pick(this.#pages)})`;
    return `${this.title()} ${random.pick([plain, code, code, emphasis, link])()} ${random.words(5, 14)}.`;
  }

  #table(): string {
    const row = (): string => `| \`${this.#name()}\` | ${this.#random.words(1, 2)} | ${this.#random.words(3, 6)} |`;
    return [row(), '| --- | --- | --- |', ...times(this.#random.between(3, 6), row)].join('\n');
  }
}
