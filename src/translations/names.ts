// The translated names and blurbs of one track.
import type { Report } from '../diagnostics/diagnostic.ts';
import { keepLeftToRight } from '../messages/direction.ts';
import { isContainer } from '../support/values.ts';
import { type DataFile, parseJson } from '../track/json.ts';
import type { TextFile } from '../diagnostics/place.ts';

const CODE_SPAN = /(?<!`)(`+)(?!`)(.{1,200}?)(?<!`)\1(?!`)/g;

/** Names and blurbs are plain text, as in a tab's title, so code in them loses its backticks. */
export function plainText(value: string, direction: 'ltr' | 'rtl'): string {
  const text = value.trim().replace(/[ \t\r\n]+/g, ' ');
  return text.replace(CODE_SPAN, (_, _fence, code: string) => (direction === 'rtl' ? keepLeftToRight(code) : code));
}

function textsIn(data: DataFile, report: Report): Map<string, string> {
  const texts = new Map<string, string>();
  if (!isContainer(data.value) || Array.isArray(data.value)) {
    const hint = 'Make it one object, as in { "track:blurb": "…" }.';
    report('invalid-value', data.placeOf([]), 'The file should be an object, so it is not used.', hint);
    return texts;
  }
  for (const [key, value] of Object.entries(data.value)) {
    if (typeof value === 'string') texts.set(key, value);
    else if (value !== null) {
      const message = `"${key}" should be text in quotes, so the English is shown.`;
      report('invalid-value', data.placeOf([key]), message, 'Make it text in quotes, or remove it.');
    }
  }
  return texts;
}

/** By keys such as `concept:strings:name`. A key that names nothing is ordinary, since exercises are deprecated. */
export function parseNames(file: TextFile | undefined, report: Report): Map<string, string> {
  const data = file && parseJson(file, report);
  return data ? textsIn(data, report) : new Map<string, string>();
}
