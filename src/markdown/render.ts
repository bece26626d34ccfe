import type { Root } from 'hast';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visitParents } from 'unist-util-visit-parents';
import { errorMessage, Failure } from '../support/failure.ts';
import { escapeHtml } from '../support/text.ts';
import { SANITISER } from './allowed-html.ts';
import { preformatted } from './code/block.ts';
import { Context } from './context.ts';
import type { RenderedDocument } from './document.ts';
import { checkDepth, LimitError, tooDeep } from './limits.ts';
import { parseDocument } from './parse/document.ts';
import { loadParser } from './parse/parser.ts';
import { rehypeAccessible } from './plugins/rehype-accessible.ts';
import { rehypeHeadingNames } from './plugins/rehype-heading-names.ts';
import { rehypeParts } from './plugins/rehype-parts.ts';
import { rehypeSections } from './plugins/rehype-sections.ts';
import { rehypeSlots } from './plugins/rehype-slots.ts';
import { remarkAlerts } from './plugins/remark-alerts.ts';
import { remarkExtraCells } from './plugins/remark-extra-cells.ts';
import { remarkFences } from './plugins/remark-fences.ts';
import { remarkHtml } from './plugins/remark-html.ts';
import { remarkMath } from './plugins/remark-math.ts';
import { remarkReferences } from './plugins/remark-references.ts';
import { remarkTitle } from './plugins/remark-title.ts';
import { remarkUndefinedReferences } from './plugins/remark-undefined-references.ts';
import { remarkUnusedFootnotes } from './plugins/remark-unused-footnotes.ts';
import { remarkWidgets } from './plugins/remark-widgets.ts';

/** In the order in which they run. */
const REMARK_PLUGINS = [
  remarkUndefinedReferences,
  remarkReferences,
  remarkAlerts,
  remarkUnusedFootnotes,
  remarkExtraCells,
  remarkHtml,
  remarkTitle,
  remarkWidgets,
  remarkMath,
  remarkFences,
];

const htmlParser = unified().use(rehypeRaw).freeze();
const sanitiser = unified().use(rehypeSanitize, SANITISER).freeze();

function sanitise(tree: Root): Root {
  const parsed = htmlParser.runSync(tree);
  visitParents(parsed, checkDepth);
  return sanitiser.runSync(parsed);
}

/** From text to a tree that holds nothing unsafe. */
async function toSafeTree(context: Context): Promise<Root> {
  const remark = unified();
  for (const plugin of REMARK_PLUGINS) remark.use(plugin, context);
  const tree = remark
    .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: '', footnoteLabelProperties: {} })
    .runSync(parseDocument(await loadParser(), context));
  // Parsing HTML is slow, and a tree made from Markdown alone has no markup of the author's in it.
  return context.hasHtml ? sanitise(tree) : tree;
}

async function render(context: Context): Promise<RenderedDocument> {
  const rehype = unified()
    .use(rehypeHeadingNames, context)
    .use(rehypeSections, context)
    .use(rehypeSlots, context)
    .use(rehypeAccessible)
    .use(rehypeParts, context)
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
  const tree = await rehype.run(await toSafeTree(context));
  const parts = context.partsOf(rehype.stringify(tree as Root));
  return { title: context.title, parts, messages: context.messages, sections: context.sections };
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

export interface RenderOptions {
  /** False leaves code plain and gathers nothing for search, which is all that `check` needs. */
  highlight?: boolean;
}

/**
 * Renders one text. A fault in the text becomes a message on the document.
 * When there can be no document at all, throws a `Failure` about "this text", to which the caller adds the file.
 */
export async function renderDocument(
  text: string,
  { highlight = true }: RenderOptions = {},
): Promise<RenderedDocument> {
  const context = new Context(text, highlight);
  try {
    return await render(context);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (error instanceof LimitError) return showAsTyped(context.text, error);
    // A tree can be too deep even to be measured.
    if (isStackOverflow(error)) return showAsTyped(context.text, tooDeep(0));
    throw new Failure(
      `Trackbook could not render this text: ${errorMessage(error)}`,
      'This is a fault in Trackbook. Please report it, with the file.',
    );
  }
}
