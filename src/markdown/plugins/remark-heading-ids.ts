import type { Heading, Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import type { Context } from '../context.ts';

const ID = /(?<=^|[^\\])\{#([\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*)\}$/u;

/** Takes `{#my-id}` off the end of a heading. */
function takeWrittenId(heading: Heading, context: Context): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return;
  const [written, id] = ID.exec(context.sourceOf(last)) ?? [];
  const isWholeHeading = heading.children.length === 1 && last.value === written;
  if (!written || !last.value.endsWith(written) || isWholeHeading) return;
  last.value = last.value.slice(0, -written.length).trimEnd();
  heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id } };
}

/** Notes the ids that the author, or a user's plugin, chose for headings. */
export function remarkHeadingIds(context: Context): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node) => {
      if (node.type !== 'heading') return node.type === 'paragraph' ? SKIP : undefined;
      takeWrittenId(node, context);
      const id = node.data?.hProperties?.id;
      if (typeof id === 'string') context.chosenIds.add(id);
      return SKIP;
    });
}
