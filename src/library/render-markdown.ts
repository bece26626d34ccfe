import { Diagnostics, toReported } from '../diagnostics/diagnostic.ts';
import { Failure } from '../support/failure.ts';
import { sourceOf } from '../track/source.ts';
import { checkOptions, PLUGIN_OPTIONS, shown } from './options.ts';
import type { PluginOptions, RenderedMarkdown } from './types.ts';

/** Renders one text in Exercism's dialect. Links to concepts and exercises lead to exercism.org. */
export async function renderMarkdown(text: string, options: PluginOptions = {}): Promise<RenderedMarkdown> {
  if (typeof text !== 'string') {
    const message = `renderMarkdown() takes the Markdown as a string, not ${shown(text)}.`;
    throw new Failure(message, "Read a file with the encoding 'utf8'.");
  }
  checkOptions('renderMarkdown', options, PLUGIN_OPTIONS);
  const [{ renderDocument }, { linkLoneText }, { headingsIn, joinSections }] = await Promise.all([
    import('../markdown/render.ts'),
    import('../site/lone-text.ts'),
    import('../site/complete.ts'),
  ]);
  // As when a file is read.
  const plain = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const document = await renderDocument(plain, options);
  const diagnostics = new Diagnostics();
  const source = sourceOf({ track: '', root: '', path: '', text: plain });
  const sections = linkLoneText(source, document, diagnostics.report);
  return {
    title: document.title,
    html: joinSections(sections),
    headings: headingsIn(sections),
    diagnostics: diagnostics.list().map(toReported),
  };
}
