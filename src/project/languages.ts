// The "languages" setting, which says how to colour the fences of a name.
import { z } from 'zod';
import type { Place } from '../diagnostics/diagnostic.ts';
import { parseJson } from '../track/json.ts';
import type { Reader } from '../track/reader.ts';

export interface LanguageSetting {
  /** The fence's name. */
  name: string;
  /** The name of a known language, or the path of a grammar. */
  value: string;
  /** The JSON of that TextMate grammar. */
  grammar?: string;
  place: Place;
}

const grammarSchema = z.object({ scopeName: z.string().min(1), patterns: z.array(z.object({})) });

function readGrammar(reader: Reader, path: string, place: Place): string | undefined {
  if (!/\.json$/i.test(path)) {
    const hint = 'Give the grammar as a .json file. One in XML or YAML has to be converted first.';
    reader.report('invalid-value', place, `${path} is not a JSON file.`, hint);
    return undefined;
  }
  const { kind } = reader.folder.find(path);
  if (kind !== 'file') {
    const hint = 'Give a path that starts in the folder of this file and stays in it.';
    reader.report('missing-file', place, `There is no grammar at ${path}.`, hint);
    return undefined;
  }
  const file = reader.text(path, place);
  // Editors allow comments in a grammar.
  const data = file && parseJson(file, (rule, ...rest) => rule !== 'lenient-json' && reader.report(rule, ...rest));
  if (!data) return undefined;
  if (grammarSchema.safeParse(data.value).success) return JSON.stringify(data.value);
  const hint = 'A TextMate grammar is an object with a "scopeName" and a list of "patterns".';
  reader.report('invalid-value', data.placeOf([]), 'This is not a TextMate grammar.', hint);
  return undefined;
}

/** A value with a dot or a slash in it is a path. */
export function readLanguages(
  reader: Reader,
  settings: Record<string, string>,
  placeOf: (name: string) => Place,
): LanguageSetting[] {
  return Object.entries(settings).map(([name, value]) => {
    const place = placeOf(name);
    return { name, value, place, grammar: /[./]/.test(value) ? readGrammar(reader, value, place) : undefined };
  });
}
