import { slug } from 'github-slugger';
import type { Element, ElementContent, Properties, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { find, html } from 'property-information';
import { ALLOWED_TAGS, VOID_TAGS } from '../allowed-html.ts';
import { type Context, startOf } from '../context.ts';
import type { Attributes, HeadingPart, ImagePart, LinkPart, Theme } from '../document.ts';
import { isHeading } from '../nodes.ts';
import { backReferenceWords, footnotesHeadingWords, isTaskBox, taskBox, videoLinkWords } from '../own-words.ts';

/** These hold no text of their own, so an anchor goes into their first child. */
const STRUCTURE = /^(table|thead|tbody|tfoot|tr|ul|ol|dl|details)$/;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function anchorHolder(element: Element): Element {
  const first = STRUCTURE.test(element.tagName) && element.children.find((child) => child.type === 'element');
  return first ? anchorHolder(first) : element;
}

function toAttributes(properties: Properties): Attributes {
  const attributes: Attributes = {};
  for (const [property, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    const { attribute, commaSeparated } = find(html, property);
    if (Array.isArray(value)) attributes[attribute] = value.join(commaSeparated ? ', ' : ' ');
    else attributes[attribute] = value === true ? '' : String(value);
  }
  return attributes;
}

function headingPart(heading: Element, topLevel: boolean, offset: number): HeadingPart {
  const { id, ...others } = heading.properties;
  const depth = Number(heading.tagName[1]);
  const text = toString(heading).trim();
  return { kind: 'heading', depth, text, name: String(id), topLevel, attributes: toAttributes(others), offset };
}

function linkPart({ href, ...others }: Properties, offset: number): LinkPart {
  // What remark-rehype adds to a footnote's links names an id that the page may change.
  const isOfFootnote = 'dataFootnoteRef' in others || 'dataFootnoteBackref' in others;
  const url = textOf(href) ?? '';
  if (isOfFootnote) return { kind: 'link', url, label: backReferenceWords(others.ariaLabel), attributes: {}, offset };
  return { kind: 'link', url, attributes: toAttributes(others), offset };
}

function imagePart({ src, alt, ...others }: Properties, theme: Theme | undefined, offset: number): ImagePart {
  return {
    kind: 'image',
    url: textOf(src) ?? '',
    alt: textOf(alt) ?? '',
    theme,
    attributes: toAttributes(others),
    offset,
  };
}

/** Replaces headings, links, images and ids with marks, since they depend on the page that shows the document. */
export function rehypeParts(context: Context): (tree: Root) => void {
  const convert = (node: ElementContent, parent: Element | undefined, parentOffset: number): ElementContent[] => {
    // Only a plugin can have made a drawing, whose ids and links are its own affair.
    if (node.type !== 'element' || node.tagName === 'svg') return [node];
    const offset = startOf(node) || parentOffset;
    const children = node.children.flatMap((child) => convert(child, node, offset));
    if (isHeading(node)) {
      const words = footnotesHeadingWords(node, parent);
      const start = context.mark(headingPart(node, !parent, offset));
      // The heading of the footnotes starts with its anchor.
      const content = words ? [...children.slice(0, -1), context.mark({ kind: 'words', ...words })] : children;
      return [start, ...content, context.mark({ kind: 'heading-end' })];
    }

    if (isTaskBox(node)) return [taskBox(node, context)];
    // The ids and links of a plugin's form control, video and the like are its own affair too.
    if (!ALLOWED_TAGS.has(node.tagName)) return [{ ...node, children }];

    const { id, name, ...properties } = node.properties;
    const names = [...new Set([id, name])].filter(Boolean);
    const anchors = names.map((own) => context.mark({ kind: 'anchor', name: String(own) }));
    if (node.tagName === 'img') return [...anchors, context.mark(imagePart(properties, node.data?.theme, offset))];
    if (node.tagName === 'a') {
      if (textOf(properties.href) === undefined) return [...anchors, ...children];
      const words = videoLinkWords(node);
      const content = words ? [context.mark({ kind: 'words', ...words })] : children;
      return [...anchors, context.mark(linkPart(properties, offset)), ...content, context.mark({ kind: 'link-end' })];
    }
    const element = { ...node, properties, children };
    if (VOID_TAGS.has(node.tagName)) return [...anchors, element];
    anchorHolder(element).children.unshift(...anchors);
    return [element];
  };

  return (tree) => {
    const title = context.titleId ?? slug(context.title ?? '');
    tree.children = tree.children.flatMap<RootContent>((node) =>
      node.type === 'element' ? convert(node, undefined, 0) : node,
    );
    if (title) tree.children.unshift(context.mark({ kind: 'anchor', name: title }));
  };
}
