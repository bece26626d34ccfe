import type { Root } from 'mdast';
import type { Context } from '../context.ts';
import { replaceNodes, slotNode } from '../nodes.ts';

const PAGE = /^(concept|exercise|approach|article):([\w-]+(?:\/[\w-]+)+)\/?$/;
const VIDEO = /^video:(vimeo|youtube|youtube-mail)\/([\w-]+(?:\?[\w=&-]+)?)$/;

/** Finds Exercism's widgets, such as `[concept:go/maps]()`. A video becomes a plain link, so that it loads nothing. */
export function remarkWidgets(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!/(concept|exercise|approach|article|video):/.test(context.text)) return;
    replaceNodes(tree, 'link', (node) => {
      if (node.children.length !== 1 || node.children[0]?.type !== 'text') return undefined;
      const [, target, path] = PAGE.exec(node.children[0].value) ?? [];
      if (target && path) return slotNode(context, node, 'span', { kind: 'widget', target, slugs: path.split('/') });
      const [, host, id] = VIDEO.exec(node.children[0].value) ?? [];
      if (!host) return undefined;
      const name = host === 'vimeo' ? 'Vimeo' : 'YouTube';
      const url = host === 'vimeo' ? `https://vimeo.com/${id}` : `https://youtu.be/${id}`;
      return { ...node, url, children: [{ type: 'text', value: `Watch the video on ${name}` }] };
    });
  };
}
