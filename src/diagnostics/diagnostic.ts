import { compareText } from '../support/text.ts';
import { type Rule, type RuleLevels, RULES, type Severity } from './rules.ts';

/** A file as its author knows it. The text is empty for a file that is missing. */
export interface TextFile {
  /** The track's slug; empty for a file that belongs to no track. */
  track: string;
  root: string;
  path: string;
  text: string;
}

export interface Place {
  file: TextFile;
  offset: number;
}

export interface Diagnostic {
  track: string;
  /** The folder that `file` is relative to. */
  root: string;
  file: string;
  line: number;
  column: number;
  severity: Severity;
  rule: Rule;
  message: string;
  hint: string;
  /** Set when no site can be made until it is mended. */
  fatal?: boolean;
  /** The source line, cut around the fault when it is long. */
  excerpt: { before: string; after: string };
}

export type Report = (rule: Rule, place: Place, message: string, hint: string) => void;

const EXCERPT_REACH = 70;
const lineStartsOf = new WeakMap<TextFile, number[]>();

function lineAt({ file, offset }: Place): { line: number; start: number; end: number } {
  const starts = lineStartsOf.get(file) ?? [0, ...Array.from(file.text.matchAll(/\n/g), (match) => match.index + 1)];
  lineStartsOf.set(file, starts);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, start: starts[low]!, end: (starts[low + 1] ?? file.text.length + 1) - 1 };
}

export function createDiagnostic(rule: Rule, place: Place, message: string, hint: string): Diagnostic {
  const { file, offset } = place;
  const { line, start, end } = lineAt(place);
  const [from, to] = [Math.max(start, offset - EXCERPT_REACH), Math.min(end, offset + EXCERPT_REACH)];
  const excerpt = {
    before: (from > start ? '…' : '') + file.text.slice(from, offset),
    after: file.text.slice(offset, to) + (to < end ? '…' : ''),
  };
  const { track, root, path } = file;
  return {
    track,
    root,
    file: path,
    line,
    column: offset - start + 1,
    severity: RULES[rule],
    rule,
    message,
    hint,
    excerpt,
  };
}

/** Collects findings. One text can show on several pages, so a repeat is kept once. */
export class Diagnostics {
  readonly #found = new Map<string, Diagnostic>();

  readonly report: Report = (rule, place, message, hint) => {
    // The loader and the checker can each object to one value, in other words.
    const subject = rule === 'invalid-value' || rule === 'invalid-slug' ? '' : message;
    const key = [place.file.root, place.file.path, place.offset, rule, subject].join('\0');
    if (!this.#found.has(key)) this.#found.set(key, createDiagnostic(rule, place, message, hint));
  };

  /** In file order, at the levels that the configuration asks for. */
  list(levels: RuleLevels = {}): Diagnostic[] {
    return [...this.#found.values()]
      .flatMap((found) => {
        const severity = levels[found.rule] ?? found.severity;
        return severity === 'off' ? [] : [{ ...found, severity }];
      })
      .sort(
        (a, b) =>
          compareText(a.track, b.track) ||
          compareText(a.file, b.file) ||
          a.line - b.line ||
          a.column - b.column ||
          compareText(a.rule + a.message, b.rule + b.message),
      );
  }
}
