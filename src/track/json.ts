import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Report } from '../diagnostics/diagnostic.ts';
import type { KeyPath, Place, TextFile } from '../diagnostics/place.ts';
import { LIMITS } from '../support/limits.ts';

export type { KeyPath };

export interface JsonFile {
  file: TextFile;
  value: unknown;
}

/** JSON or front matter, with a way back to where each value was written. */
export interface DataFile extends JsonFile {
  /** The place of a value, or of the nearest thing around it when it is absent. */
  placeOf(keys: KeyPath): Place;
}

const SYNTAX_ERRORS: Record<string, string> = {
  InvalidSymbol: 'this is not a JSON value; keys and text need straight double quotes',
  PropertyNameExpected: 'a key in double quotes should come here',
  ValueExpected: 'a value should come here',
  ColonExpected: 'a colon should come here',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more text after the end of the data',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  UnexpectedEndOfComment: 'this comment is never closed',
  InvalidEscapeCharacter: 'this text has a backslash that should be doubled',
  InvalidCharacter: 'this text holds a tab or a control character, which must be escaped',
};

function parse(text: string, lenient: boolean): { tree?: Node; error?: ParseError } {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: lenient, disallowComments: !lenient });
  return { tree, error: errors[0] };
}

/** How many keys the text has, and the offset at which brackets nest too deep for a recursive parser. */
function survey(text: string): { keys: number; tooDeepAt?: number } {
  let depth = 0;
  let keys = 0;
  let isInText = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"' || character === '\n') isInText = character === '"' && !isInText;
    else if (isInText) at += Number(character === '\\');
    else if (character === ':') keys++;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) return { keys, tooDeepAt: at };
  }
  return { keys };
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce<number>((sum, child) => sum + countKeys(child) + Number(!Array.isArray(value)), 0);
}

/** The value of a file with nothing to report: strict JSON that lost no repeated key. This is the usual case, and quick. */
function parseFaultless(text: string, keys: number): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return countKeys(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}

export function located({ file, value }: JsonFile): DataFile {
  return { file, value, placeOf: (keys) => ({ file, keys }) };
}

function reportRepeatedKeys(node: Node, file: TextFile, report: Report): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const key: unknown = child.type === 'property' ? child.children?.[0]?.value : child;
    if (seen.has(key)) {
      const message = `The key "${String(key)}" is repeated, and only its last value counts.`;
      report('lenient-json', { file, offset: child.offset }, message, 'Keep one of the two.');
    }
    seen.add(key);
    reportRepeatedKeys(child, file, report);
  }
}

export function parseJson(file: TextFile, report: Report): DataFile | undefined {
  const { keys, tooDeepAt: deep } = survey(file.text);
  if (deep !== undefined) {
    const message = `The data nests deeper than the limit of ${LIMITS.nesting} levels.`;
    report('limit-exceeded', { file, offset: deep }, message, 'Flatten it.');
    return undefined;
  }
  const faultless = parseFaultless(file.text, keys);
  if (faultless !== undefined) return located({ file, value: faultless });

  const strict = parse(file.text, false);
  const { tree, error } = strict.error ? parse(file.text, true) : strict;
  if (error || !tree) {
    const cause = file.text.trim() ? SYNTAX_ERRORS[printParseErrorCode(error?.error ?? 1)] : 'the file is empty';
    const message = `This is not valid JSON: ${cause ?? 'this value is malformed'}.`;
    report(
      'invalid-json',
      { file, offset: error?.offset ?? 0 },
      message,
      'Mend the JSON here; until then the file is not used.',
    );
    return undefined;
  }
  if (strict.error) {
    const isComment = file.text[strict.error.offset] === '/';
    const offset = isComment ? strict.error.offset : file.text.lastIndexOf(',', strict.error.offset);
    const extra = isComment ? 'comment' : 'trailing comma';
    report('lenient-json', { file, offset }, `Exercism rejects JSON with a ${extra}.`, `Remove each ${extra}.`);
  }
  reportRepeatedKeys(tree, file, report);
  return located({ file, value: getNodeValue(tree) });
}
