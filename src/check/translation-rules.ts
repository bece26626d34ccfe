import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { documentOf, type Documents, headingsOf } from '../site/documents.ts';
import { taskNumberIn } from '../site/tasks.ts';
import { plural } from '../support/text.ts';
import { placeIn, type Source } from '../track/source.ts';

/** Links reach a translated heading by its position, and hints reach their task by its number. */
export function lintTranslations(sources: Source[], documents: Documents): Diagnostic[] {
  const diagnostics = new Diagnostics();
  for (const source of sources) {
    if (!source.original) continue;
    const own = headingsOf(documentOf(documents, source));
    const english = headingsOf(documentOf(documents, source.original));
    if (own.length !== english.length) {
      const message = `The translation has ${plural(own.length, 'heading')} and the English has ${english.length}, so a link to one may reach another.`;
      diagnostics.report('translated-headings', placeIn(source, 0), message, 'Give it one for each English heading.');
      continue;
    }
    for (const [index, { text, offset }] of own.entries()) {
      const [number, wanted] = [taskNumberIn(text), taskNumberIn(english[index]?.text ?? '')];
      if (!number || !wanted || number === wanted) continue;
      const message = `This heading is numbered ${number}, and the English one ${wanted}.`;
      diagnostics.report('translated-headings', placeIn(source, offset), message, `Number it ${wanted}.`);
    }
  }
  return diagnostics.list();
}
