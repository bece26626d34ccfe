import { posix } from 'node:path';
import type { Template } from './model.ts';
import type { Reader } from './reader.ts';
import { expandTemplate, findPlaceholders, type Includable } from './template.ts';

/** An exercise's template, if it has one, expanded and compared with the committed introduction. */
export function loadTemplate(reader: Reader, folder: string, concepts: Includable): Template | undefined {
  const path = `${folder}/.docs/introduction.md`;
  const file = reader.text(`${path}.tpl`);
  if (!file) return undefined;
  const expansion = expandTemplate(file, findPlaceholders(file.text), concepts, reader.report);
  const committed = reader.text(path);
  const hint = `Run "trackbook generate --update --exercise ${posix.basename(folder)}". Make any edits in the template or the concept.`;
  if (expansion && !committed) {
    reader.report(
      'stale-template',
      { file, offset: 0 },
      'introduction.md has not been generated from this template.',
      hint,
    );
  } else if (expansion && committed && committed.text !== expansion.text) {
    let offset = 0;
    while (committed.text[offset] === expansion.text[offset]) offset++;
    reader.report(
      'stale-template',
      { file: committed, offset },
      'From here on, the file differs from what its template gives.',
      hint,
    );
  }
  return { file, expansion, committed };
}
