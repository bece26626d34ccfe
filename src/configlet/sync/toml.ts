import { parse, TomlError } from 'smol-toml';
import { fault } from '../../authoring/editable.ts';
import type { TextFile } from '../../diagnostics/diagnostic.ts';

/** A table's header, a key with its value, or a line that is blank or only a comment. */
export interface Statement {
  kind: 'table' | 'pair' | 'blank' | 'comment';
  /** The first part of its key; empty where it has none. */
  key: string;
  /** As written, less the last line break. */
  text: string;
  /** The comment that ends it, with the space before that. */
  comment: string;
  offset: number;
}

const TOKEN = /"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|#[^\n]*|[[\]{}\n]/g;

/** Throws a `FileFailure` when the text is not TOML. */
export function parseToml(file: TextFile): Record<string, unknown> {
  try {
    return parse(file.text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const linesBefore = file.text.split('\n').slice(0, error.line - 1);
    const offset = linesBefore.reduce((sum, line) => sum + line.length + 1, error.column - 1);
    const cause = error.message.split('\n', 1).join('').replace('Invalid TOML document: ', '');
    const hint = 'Mend the TOML here; until then the file is left as it is.';
    throw fault('invalid-toml', { file, offset }, `This is not valid TOML: ${cause}.`, hint);
  }
}

function describe(text: string, commentAt: number, offset: number): Statement {
  const code = text.slice(0, commentAt).trimEnd();
  const comment = commentAt < text.length ? text.slice(code.length) : '';
  if (!code) return { kind: comment ? 'comment' : 'blank', key: '', text, comment, offset };
  const [key = ''] = Object.keys(parse(code, { integersAsBigInt: 'asNeeded' }));
  return { kind: code.trimStart().startsWith('[') ? 'table' : 'pair', key, text, comment, offset };
}

/** Cuts valid TOML into statements, so that some can be changed while the rest keep their bytes. */
export function statementsOf(toml: string): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  let depth = 0;
  let commentAt = Infinity;
  for (const { 0: token, index } of toml.replace(/(?<=[^\n])$/, '\n').matchAll(TOKEN)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (depth === 0 && token.startsWith('#')) commentAt = index - start;
    else if (depth === 0 && token === '\n') {
      statements.push(describe(toml.slice(start, index), commentAt, start));
      start = index + 1;
      commentAt = Infinity;
    }
  }
  return statements;
}
