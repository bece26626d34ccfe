import type { TextFile, TextPlace } from '../diagnostics/diagnostic.ts';

/** From `start` on, a source's text comes from this place. */
export interface Span extends TextPlace {
  start: number;
}

/** Markdown to be rendered. It may be pieced together from several files, as a template is. */
export interface Source {
  readonly file: TextFile;
  readonly text: string;
  readonly spans: readonly Span[];
  /** Markdown of Trackbook's own around the file, whose faults are not the author's. */
  readonly wrapped?: boolean;
  /** The English text that this one translates. `file` is then the English file, and the spans lead to the translation. */
  readonly original?: Source;
}

export function sourceOf(file: TextFile, from = 0): Source {
  return { file, text: file.text.slice(from), spans: [{ start: 0, file, offset: from }] };
}

/** Code as a block of Markdown, in a fence that nothing in it can close. */
export function fenced(code: string, language: string): string {
  const longest = code.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 2) ?? 2;
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language.replace(/[^\w+#-]/g, '')}\n${code.replace(/\n$/, '')}\n${fence}\n`;
}

export function codeSource(file: TextFile, language: string): Source {
  return { file, text: fenced(file.text, language), spans: [], wrapped: true };
}

/** Where the author wrote the character at `offset`. */
export function placeIn(source: Source, offset: number): TextPlace {
  const span = source.spans.findLast(({ start }) => start <= offset) ?? { start: 0, file: source.file, offset: 0 };
  return { file: span.file, offset: Math.min(span.offset + offset - span.start, span.file.text.length) };
}

/** A leading `# ` title, up to its line break. */
export const LEADING_TITLE = /^\s*# .*/;

const TODO_LINE = /^\W*(?:TODO\b|[Tt]o[Dd]o\s*(?::|\W*$)).*$/;

/** A file is unwritten when, its title aside, it is empty or a short TODO line. */
export function isWritten(text: string): boolean {
  if (text.length > 2000) return /\S/.test(text);
  const body = text
    .replace(LEADING_TITLE, '')
    .replace(/<!--[^]*?-->/g, '')
    .trim();
  return body !== '' && !(body.length <= 120 && TODO_LINE.test(body));
}

export function writtenSource(file: TextFile | undefined): Source | undefined {
  return file && isWritten(file.text) ? sourceOf(file) : undefined;
}
