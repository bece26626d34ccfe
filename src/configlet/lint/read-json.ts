import type { Report, TextFile } from '../../diagnostics/diagnostic.ts';
import { offsetOf } from '../../diagnostics/place.ts';
import { type DataFile, located, parseJson } from '../../track/json.ts';

const WHOLE_NUMBER_KEYS = new Set(['version', 'indent_size', 'average_run_time', 'difficulty']);
const STRING_OR_NUMBER = /"(?:[^"\\]|\\[^])*"|-?[\d.]+(?:[eE][+-]?\d*)?/g;

/** Strict JSON of the same length, less what configlet lets pass: raw line breaks, odd escapes and zeros in front. */
function withoutTolerated(text: string): string {
  return text.replace(STRING_OR_NUMBER, (token) => {
    if (!token.startsWith('"')) return token.replace(/^0+(?=\d)/, (zeros) => ' '.repeat(zeros.length));
    return token
      .replace(/\\[^]/g, (escape) => (/["\\/bfnrtu]/.test(escape.slice(1)) ? escape : `/${escape.slice(1)}`))
      .replace(/[^\0 -\uffff]/g, (control) => (/\s/.test(control) ? ' ' : '?'));
  });
}

/** To configlet `3.0` is no whole number, so it is kept as written, which no schema takes for a number. */
function keepFractions(key: string, value: unknown, context?: { source?: string }): unknown {
  const source = context?.source ?? '';
  const isFraction = WHOLE_NUMBER_KEYS.has(key) && typeof value === 'number' && /[.e]/i.test(source);
  return isFraction ? (JSON as JSON & { rawJSON(text: string): object }).rawJSON(source) : value;
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Parses a file as configlet does: a comment or a trailing comma is a fault, and a repeated key is none. */
export function readJson(file: TextFile, report: Report): DataFile | undefined {
  const tolerated = withoutTolerated(file.text);
  const isStrict = isStrictJson(tolerated);
  const text = isStrict ? tolerated : file.text;
  const data = parseJson({ ...file, text }, (rule, place, message, hint) => {
    const offset = offsetOf(place);
    const isRepeatedKey = rule === 'lenient-json' && text[offset] === '"';
    if (!isRepeatedKey) report(rule, { file, offset }, message, hint);
  });
  return data && located({ file, value: isStrict ? JSON.parse(text, keepFractions) : data.value });
}
