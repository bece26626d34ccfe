import { compareText } from '../support/text.ts';
import { type KeyPath, lineAt, offsetOf, type Place } from './place.ts';
import { type Rule, type RuleLevels, RULES, type Severity } from './rules.ts';

export type { Place, TextFile, TextPlace } from './place.ts';

/** What a diagnostic is about, for code that must tell diagnostics apart. A message is only for people. */
export interface Subject {
  /** The JSON value, by its keys in the file. */
  keys?: KeyPath;
  /** Another file or folder of the track, such as one that is missing. */
  path?: string;
}

/** A diagnostic as `check --format json` and the library give it. */
export interface ReportedDiagnostic {
  /** The track's slug; empty for a file that belongs to no track. */
  track: string;
  /** The path of the file to edit, from the track's root. */
  file: string;
  line: number;
  column: number;
  severity: Severity;
  rule: Rule;
  message: string;
  /** How to mend it. */
  hint: string;
  /** For a problem in a translation, the English file. `file` then starts at the folder of translations. */
  translates?: string;
}

export interface Diagnostic extends ReportedDiagnostic {
  /** The folder that `file` is relative to. */
  root: string;
  subject: Subject;
  /** Set when no site can be made until it is mended. */
  fatal?: boolean;
  /** The source line, cut around the fault when it is long. */
  excerpt: { before: string; after: string };
}

/** A fault whose place is not known yet. */
export interface Fault {
  rule: Rule;
  message: string;
  hint: string;
}

export type Report = (rule: Rule, place: Place, message: string, hint: string, subject?: Subject) => void;

const EXCERPT_REACH = 70;

export function createDiagnostic(
  rule: Rule,
  place: Place,
  message: string,
  hint: string,
  subject: Subject = {},
): Diagnostic {
  const { track, root, path, text, translates } = place.file;
  const offset = offsetOf(place);
  const { line, start, end } = lineAt(place.file, offset);
  const from = Math.max(start, offset - EXCERPT_REACH);
  const to = Math.min(end, offset + EXCERPT_REACH);
  return {
    track,
    root,
    file: path,
    line,
    column: offset - start + 1,
    severity: RULES[rule],
    rule,
    message: translates ? `${message} (This file translates ${translates.path}.)` : message,
    hint,
    ...(translates && { translates: translates.path }),
    subject: 'keys' in place ? { keys: place.keys, ...subject } : subject,
    excerpt: {
      before: (from > start ? '…' : '') + text.slice(from, offset),
      after: text.slice(offset, to) + (to < end ? '…' : ''),
    },
  };
}

export function toReported({
  track,
  file,
  line,
  column,
  severity,
  rule,
  message,
  hint,
  translates,
}: Diagnostic): ReportedDiagnostic {
  return { track, file, line, column, severity, rule, message, hint, ...(translates && { translates }) };
}

function identityOf({ root, file, line, column, rule, message }: Diagnostic): string {
  // The reader and the checker can each object to one value, in other words.
  const isOfValue = rule === 'invalid-value' || rule === 'invalid-slug';
  return [root, file, line, column, rule, isOfValue ? '' : message].join('\0');
}

function inFileOrder(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.track, b.track) ||
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule + a.message, b.rule + b.message)
  );
}

/** Collects diagnostics. One text can show on several pages, so a repeat is kept once. */
export class Diagnostics {
  readonly #found = new Map<string, Diagnostic>();

  constructor(earlier: Iterable<Diagnostic> = []) {
    for (const diagnostic of earlier) this.#add(diagnostic);
  }

  readonly report: Report = (...details) => this.#add(createDiagnostic(...details));

  /** In file order, at the levels that the configuration asks for. */
  list(levels: RuleLevels = {}): Diagnostic[] {
    return [...this.#found.values()]
      .flatMap((found) => {
        const severity = levels[found.rule] ?? found.severity;
        return severity === 'off' ? [] : [{ ...found, severity }];
      })
      .sort(inFileOrder);
  }

  #add(diagnostic: Diagnostic): void {
    const identity = identityOf(diagnostic);
    if (!this.#found.has(identity)) this.#found.set(identity, diagnostic);
  }
}
