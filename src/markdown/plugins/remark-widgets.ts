import type { Link, Root } from 'mdast';
import { type Context, endOf, startOf } from '../context.ts';
import { replaceNodes, slotNode } from '../nodes.ts';

const PAGE = /^(concept|exercise|approach|article):([\w-]+(?:\/[\w-]+)+)\/?$/;
const VIDEO = /^video:(vimeo|youtube|youtube-mail)\/([\w-]+(?:\?[\w=&-]+)?)$/;

/** A plugin's syntax may have cut the text into several nodes, as remark-directive does at the colon. */
function textOf({ children }: Link, context: Context): string {
  const [first] = children;
  const last = children.at(-1);
  if (first?.type !== 'text' || !last) return '';
  return first === last ? first.value : context.text.slice(startOf(first), endOf(last));
}

/** Finds Exercism's widgets, such as `[concept:go/maps]()`. A video becomes a plain link, so that it loads nothing. */
export function remarkWidgets(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!/(concept|exercise|approach|article|video):/.test(context.text)) return;
    replaceNodes(tree, 'link', (node) => {
      const text = textOf(node, context);
      const [, target, path] = PAGE.exec(text) ?? [];
      if (target && path) return slotNode(context, node, 'span', { kind: 'widget', target, slugs: path.split('/') });
      const [, host, id] = VIDEO.exec(text) ?? [];
      if (!host) return undefined;
      const name = host === 'vimeo' ? 'Vimeo' : 'YouTube';
      const url = host === 'vimeo' ? `https://vimeo.com/${id}` : `https://youtu.be/${id}`;
      return { ...node, url, children: [{ type: 'text', value: `Watch the video on ${name}` }] };
    });
  };
}
