// An exercise's .meta/tests.toml, which says which canonical test cases the track implements.
import { fault } from '../../authoring/editable.ts';
import type { TextFile } from '../../diagnostics/diagnostic.ts';
import { isContainer, valueAt } from '../../support/values.ts';
import type { TestCase } from '../specs.ts';
import { parseToml, type Statement, statementsOf } from './toml.ts';

/** One test case as the file has it. */
interface Table {
  /** The comments above it, and then its header. */
  head: Statement[];
  body: Statement[];
}

export interface TestsToml {
  /** What comes before the first table. */
  preamble: string;
  tables: Map<string, Table>;
  /** Whether each case that the file names is included. */
  decisions: Map<string, boolean>;
}

const textOf = (statements: Statement[]): string[] => statements.map(({ text }) => text);

/** Takes off the comments that stand right above what comes next. */
function takeLeadingComments(statements: Statement[]): Statement[] {
  return statements.splice(statements.findLastIndex(({ kind }) => kind !== 'comment') + 1);
}

/** Throws a `FileFailure` when the file cannot be understood. */
export function readTestsToml(file: TextFile): TestsToml {
  const values = parseToml(file);
  const preamble: Statement[] = [];
  const tables = new Map<string, Table>();
  let current = preamble;
  for (const statement of statementsOf(file.text)) {
    const { kind, key } = statement;
    if (kind !== 'table' || tables.has(key)) {
      if (kind === 'table') current = tables.get(key)?.body ?? current;
      current.push(statement);
      continue;
    }
    // Comments that run from the top of the file are about the file.
    const isHeader = current === preamble && preamble.every((other) => other.kind === 'comment');
    const table: Table = { head: [...(isHeader ? [] : takeLeadingComments(current)), statement], body: [] };
    tables.set(key, table);
    current = table.body;
  }

  const decisions = new Map<string, boolean>();
  for (const [uuid, table] of Object.entries(values)) {
    if (!isContainer(table)) continue;
    const include = valueAt(table, ['include']) ?? true;
    if (typeof include !== 'boolean') {
      const offset = tables.get(uuid)?.body.find(({ key }) => key === 'include')?.offset ?? 0;
      throw fault('invalid-value', { file, offset }, '"include" should be true or false.', 'Write it without quotes.');
    }
    decisions.set(uuid, include);
  }
  return { preamble: textOf(preamble).join('\n').trimEnd(), tables, decisions };
}

/** Throws a `FileFailure` where a case is written in a way that cannot be updated line by line. */
export function requirePlainTables(file: TextFile, cases: TestCase[]): void {
  const uuids = new Set(cases.map(({ uuid }) => uuid));
  let isAtTop = true;
  for (const { kind, key, text, comment, offset } of statementsOf(file.text)) {
    if (kind === 'table') isAtTop = false;
    const namesCase = (kind === 'table' || (kind === 'pair' && isAtTop)) && uuids.delete(key);
    const code = text.slice(0, text.length - comment.length);
    if (!namesCase || code.replace(/[\s"']/g, '') === `[${key}]`) continue;
    const message = 'This test case does not start as a table of its own, so the file cannot be updated.';
    throw fault('invalid-value', { file, offset }, message, `Put its keys under a line "[${key}]".`);
  }
}

function printCase({ uuid, description, reimplements }: TestCase, isIncluded: boolean, table?: Table): string[] {
  const generated = new Map([
    ['description', JSON.stringify(description)],
    ['include', isIncluded ? undefined : 'false'],
    ['reimplements', reimplements === undefined ? undefined : JSON.stringify(reimplements)],
  ]);
  const body = table?.body ?? [];
  const subtableAt = body.findIndex(({ kind }) => kind === 'table');
  const replaced = body.filter(({ kind, key }, index) => {
    return kind === 'pair' && generated.has(key) && (subtableAt < 0 || index < subtableAt);
  });
  const lines = [...generated].flatMap(([key, value]) => {
    const old = replaced.find((statement) => statement.key === key);
    const above = old ? takeLeadingComments(body.slice(0, body.indexOf(old))) : [];
    replaced.push(...above);
    const line = value === undefined ? old?.comment.trimStart() : `${key} = ${value}${old?.comment ?? ''}`;
    return [...textOf(above), ...(line ? [line] : [])];
  });
  const head = table ? textOf(table.head) : [`[${/^[\w-]+$/.test(uuid) ? uuid : JSON.stringify(uuid)}]`];
  return [...head, ...lines, ...textOf(body.filter((statement) => !replaced.includes(statement)))];
}

/** The cases that have been decided on, in canonical order, and then any tables of the track's own. */
export function printTestsToml({ preamble, tables, decisions }: TestsToml, cases: TestCase[]): string {
  const canonical = new Map(cases.map((testCase) => [testCase.uuid, testCase]));
  const decided = [...canonical.values()].flatMap((testCase) => {
    const isIncluded = decisions.get(testCase.uuid);
    return isIncluded === undefined ? [] : [printCase(testCase, isIncluded, tables.get(testCase.uuid))];
  });
  const own = [...tables]
    .filter(([key]) => !canonical.has(key))
    .map(([, { head, body }]) => textOf([...head, ...body]));
  const blocks = [...decided, ...own].map((lines) => lines.join('\n').trimEnd());
  return `${[preamble, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
