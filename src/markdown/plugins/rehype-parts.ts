import { slug } from 'github-slugger';
import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { VOID_TAGS } from '../allowed-html.ts';
import { type Context, startOf } from '../context.ts';

/** These hold no text of their own, so an anchor goes into their first child. */
const STRUCTURE = /^(table|thead|tbody|tfoot|tr|ul|ol|dl|details)$/;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function anchorHolder(element: Element): Element {
  const first = STRUCTURE.test(element.tagName) && element.children.find((child) => child.type === 'element');
  return first ? anchorHolder(first) : element;
}

/** Replaces headings, links, images and ids with marks, since they depend on the page that shows the document. */
export function rehypeParts(context: Context): (tree: Root) => void {
  const convert = (node: RootContent, topLevel: boolean, near: number): RootContent[] => {
    if (node.type !== 'element') return [node];
    const offset = startOf(node) || near;
    const { id, name, ...properties } = node.properties;
    const text = /^h\d$/.test(node.tagName) ? toString(node).trim() : undefined;
    const children = node.children.flatMap((child) => convert(child, false, offset)) as ElementContent[];
    if (text !== undefined) {
      const start = context.mark({
        kind: 'heading',
        depth: Number(node.tagName[1]),
        text,
        name: String(id),
        topLevel,
        offset,
      });
      return [start, ...children, context.mark({ kind: 'heading-end' })];
    }

    const anchors = [...new Set([id, name])].flatMap((own) =>
      own ? context.mark({ kind: 'anchor', name: String(own) }) : [],
    );
    const [href, src, alt = '', title, label, width, height] = [
      'href',
      'src',
      'alt',
      'title',
      'ariaLabel',
      'width',
      'height',
    ].map((key) => textOf(properties[key]));
    if (node.tagName === 'img') {
      return [
        ...anchors,
        context.mark({ kind: 'image', url: src ?? '', alt, attributes: { title, width, height }, offset }),
      ];
    }
    if (node.tagName === 'a') {
      if (href === undefined) return [...anchors, ...children];
      return [
        ...anchors,
        context.mark({ kind: 'link', url: href, title, label, offset }),
        ...children,
        context.mark({ kind: 'link-end' }),
      ];
    }
    const element = { ...node, properties, children };
    if (VOID_TAGS.has(node.tagName)) return [...anchors, element];
    anchorHolder(element).children.unshift(...anchors);
    return [element];
  };

  return (tree) => {
    const title = slug(context.title ?? '');
    tree.children = tree.children.flatMap((node) => convert(node, true, 0));
    if (title) tree.children.unshift(context.mark({ kind: 'anchor', name: title }));
  };
}
