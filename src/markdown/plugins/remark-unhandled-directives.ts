import type { Paragraph, Parent, Root, RootContent } from 'mdast';
import { firstLine } from '../../support/text.ts';
import type { Context } from '../context.ts';
import { replaceNodes } from '../nodes.ts';

const paragraph = (value: string): Paragraph => ({ type: 'paragraph', children: [{ type: 'text', value }] });

function containerAsTyped({ children }: Parent, source: string): RootContent[] {
  const body = children.filter(({ data }) => !data || !('directiveLabel' in data));
  const closing = /\n[ \t>]*(:{3,})$/.exec(source)?.[1];
  return [paragraph(firstLine(source)), ...body, ...(closing ? [paragraph(closing)] : [])];
}

/**
 * remark-directive reads the `:b` of `a:b` as a directive, and leaves it to another plugin to give directives a meaning.
 * One that was given none would lose its name, so it is shown as typed.
 */
export function remarkUnhandledDirectives(context: Context): (tree: Root) => void {
  return (tree) => {
    replaceNodes(tree, 'textDirective', (node) =>
      node.data?.hName ? undefined : { type: 'text', value: context.sourceOf(node), position: node.position },
    );
    replaceNodes(tree, 'leafDirective', (node) => (node.data?.hName ? undefined : paragraph(context.sourceOf(node))));
    replaceNodes(tree, 'containerDirective', (node) =>
      node.data?.hName ? undefined : containerAsTyped(node, context.sourceOf(node)),
    );
  };
}
