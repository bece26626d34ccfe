import type { Root } from 'hast';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { escapeHtml } from '../support/text.ts';
import { SANITISER } from './allowed-html.ts';
import { Context } from './context.ts';
import type { RenderedDocument } from './document.ts';
import { Refusal, tooDeep, withinTimeLimit } from './limits.ts';
import { parseDocument } from './parse-document.ts';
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

/** No text this short is slow to parse, and the timer costs a thread. */
const QUICK_CHARACTERS = 10_000;

const sanitiser = unified().use(rehypeRaw).use(rehypeSanitize, SANITISER).freeze();

/** From text to a tree that holds nothing unsafe. */
function read(context: Context): Root {
  const remark = unified();
  for (const plugin of REMARK_PLUGINS) remark.use(plugin, context);
  const tree = remark
    .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: '', footnoteLabelProperties: {} })
    .runSync(parseDocument(context));
  // Parsing HTML is slow, and a tree made from Markdown alone has no markup of the author's in it.
  return context.hasHtml ? sanitiser.runSync(tree) : tree;
}

/** A refused document is shown as it was typed, so that even then no text is lost. */
function refused(text: string, { message, offset, timedOut }: Refusal): RenderedDocument {
  const hint = 'Split it into smaller parts, or put it in a code block.';
  return {
    parts: [`<div class="code"><pre tabindex="0"><code>${escapeHtml(text)}</code></pre></div>`],
    messages: [{ rule: 'limit-exceeded', offset, message: `This text ${message}, so it is shown as typed.`, hint }],
    sections: [],
    timedOut,
  };
}

export interface RenderOptions {
  /** False leaves code plain and gathers nothing for search, which is all that `check` needs. */
  highlight?: boolean;
}

/** Renders one text. A fault in the text becomes a message on the document. */
export async function renderDocument(
  text: string,
  { highlight = true }: RenderOptions = {},
): Promise<RenderedDocument> {
  const context = new Context(text.replaceAll('\0', '\ufffd'), highlight);
  try {
    const rehype = unified()
      .use(rehypeHeadingNames, context)
      .use(rehypeSections, context)
      .use(rehypeSlots, context)
      .use(rehypeAccessible)
      .use(rehypeParts, context)
      .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
    const tree = text.length < QUICK_CHARACTERS ? read(context) : withinTimeLimit(() => read(context));
    const html = rehype.stringify((await rehype.run(tree)) as Root);
    return {
      title: context.title,
      parts: context.partsOf(html),
      messages: context.messages,
      sections: context.sections,
    };
  } catch (error) {
    if (error instanceof Refusal) return refused(context.text, error);
    if (error instanceof RangeError) return refused(context.text, tooDeep(0));
    throw error;
  }
}
