import { slug } from 'github-slugger';
import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { VOID_TAGS } from '../allowed-html.ts';
import { type Context, startOf } from '../context.ts';
import type { HeadingPart, ImagePart, LinkPart } from '../document.ts';
import { isHeading } from '../nodes.ts';

/** These hold no text of their own, so an anchor goes into their first child. */
const STRUCTURE = /^(table|thead|tbody|tfoot|tr|ul|ol|dl|details)$/;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function anchorHolder(element: Element): Element {
  const first = STRUCTURE.test(element.tagName) && element.children.find((child) => child.type === 'element');
  return first ? anchorHolder(first) : element;
}

function headingPart(heading: Element, topLevel: boolean, offset: number): HeadingPart {
  const depth = Number(heading.tagName[1]);
  const text = toString(heading).trim();
  return { kind: 'heading', depth, text, name: String(heading.properties.id), topLevel, offset };
}

function linkPart({ properties }: Element, offset: number): LinkPart {
  const { href, title, ariaLabel } = properties;
  return { kind: 'link', url: textOf(href) ?? '', title: textOf(title), label: textOf(ariaLabel), offset };
}

function imagePart({ properties }: Element, offset: number): ImagePart {
  const { src, alt, title, width, height } = properties;
  const attributes = { title: textOf(title), width: textOf(width), height: textOf(height) };
  return { kind: 'image', url: textOf(src) ?? '', alt: textOf(alt) ?? '', attributes, offset };
}

/** Replaces headings, links, images and ids with marks, since they depend on the page that shows the document. */
export function rehypeParts(context: Context): (tree: Root) => void {
  const convert = (node: ElementContent, topLevel: boolean, parentOffset: number): ElementContent[] => {
    if (node.type !== 'element') return [node];
    const offset = startOf(node) || parentOffset;
    const children = node.children.flatMap((child) => convert(child, false, offset));
    if (isHeading(node)) {
      return [context.mark(headingPart(node, topLevel, offset)), ...children, context.mark({ kind: 'heading-end' })];
    }

    const { id, name, ...properties } = node.properties;
    const names = [...new Set([id, name])].filter(Boolean);
    const anchors = names.map((own) => context.mark({ kind: 'anchor', name: String(own) }));
    if (node.tagName === 'img') return [...anchors, context.mark(imagePart(node, offset))];
    if (node.tagName === 'a') {
      if (textOf(properties.href) === undefined) return [...anchors, ...children];
      return [...anchors, context.mark(linkPart(node, offset)), ...children, context.mark({ kind: 'link-end' })];
    }
    const element = { ...node, properties, children };
    if (VOID_TAGS.has(node.tagName)) return [...anchors, element];
    anchorHolder(element).children.unshift(...anchors);
    return [element];
  };

  return (tree) => {
    const title = slug(context.title ?? '');
    tree.children = tree.children.flatMap<RootContent>((node) =>
      node.type === 'element' ? convert(node, true, 0) : node,
    );
    if (title) tree.children.unshift(context.mark({ kind: 'anchor', name: title }));
  };
}
