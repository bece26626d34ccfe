import type { Root } from 'hast';
import type { Html, List, ListItem, Parents, Root as MarkdownRoot } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import { unified } from 'unified';
import { getOrCreate } from '../support/maps.ts';

const summaries = new WeakMap<List, List>();

/** For each item, the usual handler looks through the whole list to see if it is loose. This tells it at once. */
function summaryOf(list: List): List {
  return getOrCreate(summaries, list, () => {
    const isLoose = list.spread || list.children.some(({ spread, children }) => spread ?? children.length > 1);
    return { type: 'list', spread: isLoose, children: [] };
  });
}

const OPTIONS: Options = {
  allowDangerousHtml: true,
  clobberPrefix: '',
  footnoteLabelProperties: {},
  handlers: {
    // `data` says whether the author wrote it.
    html: (_state, { value, position, data }: Html) => ({ type: 'raw', value, position, data }),
    listItem: (state, item: ListItem, parent: Parents | undefined) =>
      defaultHandlers.listItem(state, item, parent?.type === 'list' ? summaryOf(parent) : parent),
  },
};

const processor = unified().use(remarkRehype, OPTIONS).freeze();

export function toHtmlTree(markdown: MarkdownRoot): Root {
  return processor.runSync(markdown);
}
