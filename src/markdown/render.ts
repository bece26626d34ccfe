import type { Root } from 'hast';
import type { Root as MarkdownRoot } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { errorMessage, Failure } from '../support/failure.ts';
import { escapeHtml } from '../support/text.ts';
import { preformatted } from './code/block.ts';
import type { SiteLanguage } from './code/languages.ts';
import { Context } from './context.ts';
import type { RenderedDocument } from './document.ts';
import { LimitError, tooDeep } from './limits.ts';
import { parseDocument } from './parse/document.ts';
import type { Parser } from './parse/parser.ts';
import { withTouchingEmphasis } from './parse/touching-emphasis.ts';
import { rehypeAccessible } from './plugins/rehype-accessible.ts';
import { rehypeDirection } from './plugins/rehype-direction.ts';
import { rehypeHeadingNames } from './plugins/rehype-heading-names.ts';
import { rehypeParts } from './plugins/rehype-parts.ts';
import { rehypeSections } from './plugins/rehype-sections.ts';
import { rehypeExposeSlots, rehypeSlots } from './plugins/rehype-slots.ts';
import { rehypeThemedImages } from './plugins/rehype-themed-images.ts';
import { remarkAlerts } from './plugins/remark-alerts.ts';
import { remarkExtraCells } from './plugins/remark-extra-cells.ts';
import { remarkFences } from './plugins/remark-fences.ts';
import { remarkHeadingIds } from './plugins/remark-heading-ids.ts';
import { remarkHtml } from './plugins/remark-html.ts';
import { remarkMath } from './plugins/remark-math.ts';
import { remarkRanges } from './plugins/remark-ranges.ts';
import { remarkReferences } from './plugins/remark-references.ts';
import { remarkTitle } from './plugins/remark-title.ts';
import { remarkUndefinedReferences } from './plugins/remark-undefined-references.ts';
import { remarkUnhandledDirectives } from './plugins/remark-unhandled-directives.ts';
import { remarkUnusedFootnotes } from './plugins/remark-unused-footnotes.ts';
import { remarkWidgets } from './plugins/remark-widgets.ts';
import { sanitise, sanitiseAroundPlugins } from './sanitise.ts';
import { toHtmlTree } from './to-html-tree.ts';
import { parserFor, type PluginEntry, type Plugins, runPlugins } from './user-plugins.ts';

/** These judge the text as the author wrote it, so they run before a user's plugins. */
const READING_PLUGINS = [
  remarkUndefinedReferences,
  remarkReferences,
  remarkAlerts,
  remarkRanges,
  remarkUnusedFootnotes,
  remarkExtraCells,
  remarkHtml,
  remarkWidgets,
];
/** These take away nodes that a user's plugins may look for, so they run after those. */
const REPLACING_PLUGINS = [remarkHeadingIds, remarkTitle, remarkMath, remarkFences];

function transform(tree: MarkdownRoot, plugins: typeof READING_PLUGINS, context: Context): void {
  for (const plugin of plugins) plugin(context)(tree);
}

/** From text to an HTML tree that holds nothing unsafe of the author's. */
async function toSafeTree(
  context: Context,
  parse: Parser,
  plugins: readonly PluginEntry[],
  file: VFile,
): Promise<Root> {
  let markdown = parseDocument(parse, context);
  transform(markdown, READING_PLUGINS, context);
  if (plugins.length > 0) {
    markdown = await runPlugins(plugins, 'remark', markdown, file);
    transform(markdown, [remarkUnhandledDirectives], context);
  }
  transform(markdown, REPLACING_PLUGINS, context);
  const tree = toHtmlTree(markdown);
  // Parsing HTML is slow, and a tree made from Markdown alone has no markup of the author's in it.
  if (!context.hasHtml) return tree;
  return plugins.length > 0 ? sanitiseAroundPlugins(tree, context) : sanitise(tree);
}

async function render(
  context: Context,
  { remarkPlugins = [], rehypePlugins = [], isTranslation }: RenderOptions,
): Promise<RenderedDocument> {
  // Plugins that were written for Astro expect to find front matter here.
  const file = new VFile({ value: context.text, data: { astro: { frontmatter: {} } } });
  const parse = await parserFor(remarkPlugins);
  let tree = await toSafeTree(context, isTranslation ? withTouchingEmphasis(parse) : parse, remarkPlugins, file);
  rehypeHeadingNames(context)(tree);
  if (rehypePlugins.length > 0) {
    await rehypeExposeSlots(context)(tree);
    tree = await runPlugins(rehypePlugins, 'rehype', tree, file);
    rehypeHeadingNames(context, { keepIds: true })(tree);
  }
  const rehype = unified()
    .use(rehypeThemedImages, context)
    .use(rehypeSections, context)
    .use(rehypeDirection, context)
    .use(rehypeSlots, context)
    .use(rehypeAccessible)
    .use(rehypeParts, context)
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
  const html = rehype.stringify((await rehype.run(tree)) as Root);
  return { title: context.title, parts: context.partsOf(html), messages: context.messages, sections: context.sections };
}

/** A text that is over a limit is shown as it was typed, so that even then nothing is lost. */
function showAsTyped(text: string, { message, offset }: LimitError): RenderedDocument {
  const hint = 'Split it into smaller parts, or put it in a code block.';
  return {
    parts: [`<div class="code">${preformatted(escapeHtml(text))}</div>`],
    messages: [{ rule: 'limit-exceeded', offset, message: `This text ${message}, so it is shown as typed.`, hint }],
    sections: [],
  };
}

const isStackOverflow = (error: unknown): boolean => error instanceof RangeError && /call stack/.test(error.message);

export interface RenderOptions extends Plugins {
  /** False leaves code plain and gathers nothing for search, which is all that `check` needs. */
  highlight?: boolean;
  languages?: SiteLanguage[];
  /** In a translation, the marks of emphasis may touch the letters of a script that has no spaces there. */
  isTranslation?: boolean;
}

/**
 * Renders one text. A fault in the text becomes a message on the document.
 * When there can be no document at all, throws a `Failure` about "this text", to which the caller adds the file.
 */
export async function renderDocument(
  text: string,
  { highlight = true, languages, ...others }: RenderOptions = {},
): Promise<RenderedDocument> {
  const context = new Context(text, highlight, languages);
  try {
    return await render(context, others);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (error instanceof LimitError) return showAsTyped(context.text, error);
    // A tree can be too deep even to be measured.
    if (isStackOverflow(error)) return showAsTyped(context.text, tooDeep(0));
    throw new Failure(
      `Trackbook could not render this text: ${errorMessage(error)}`,
      'This is a fault in Trackbook, or in a plugin that you gave it. Please report it, with the file.',
    );
  }
}
