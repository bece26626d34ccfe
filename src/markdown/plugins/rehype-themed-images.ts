import type { Element, ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import type { Context } from '../context.ts';
import type { Theme } from '../document.ts';

declare module 'hast' {
  interface ElementData {
    /** The only theme in which this image is shown. */
    theme?: Theme;
  }
}

const GITHUB_MARK = /#gh-(dark|light)-mode-only$/;

const isTag =
  (name: string) =>
  (node: ElementContent): node is Element =>
    node.type === 'element' && node.tagName === name;

/** The first address of a `srcset`. */
function addressOf({ properties: { srcSet } }: Element): string | undefined {
  return typeof srcSet === 'string' || Array.isArray(srcSet) ? /\S*[^\s,]/.exec(String(srcSet))?.[0] : undefined;
}

function sourceFor(theme: Theme, sources: Element[]): string | undefined {
  const query = new RegExp(`prefers-color-scheme\\s*:\\s*${theme}`, 'i');
  const source = sources.find(({ properties }) => query.test(String(properties.media)));
  return source && addressOf(source);
}

/** A browser would choose by the system's theme, not by the reader's choice, so each theme gets an image of its own. */
function imagesOf(picture: Element): ElementContent[] {
  const sources = picture.children.filter(isTag('source'));
  const written = picture.children.find(isTag('img'));
  const others = picture.children.filter((node) => node !== written && !isTag('source')(node));
  const image: Element = written ?? { ...picture, tagName: 'img', properties: {}, children: [] };
  const usual = image.properties.src ?? sources.map(addressOf).find(Boolean);
  const light = sourceFor('light', sources) ?? usual;
  const dark = sourceFor('dark', sources) ?? usual;
  const withSource = (src: typeof usual): Element => ({ ...image, properties: { ...image.properties, src } });
  if (light === undefined) return picture.children;
  if (light === dark) return [withSource(light), ...others];
  return [
    { ...withSource(light), data: { theme: 'light' } },
    { ...withSource(dark), data: { theme: 'dark' } },
    ...others,
  ];
}

/** GitHub takes the mark on an image's address, or on that of a link around it. */
function takeGithubMark(element: Element, property: 'src' | 'href'): void {
  const address = String(element.properties[property]);
  const theme = GITHUB_MARK.exec(address)?.[1] as Theme | undefined;
  const images = element.tagName === 'img' ? [element] : element.children.filter(isTag('img'));
  if (!theme || images.length === 0) return;
  element.properties[property] = address.replace(GITHUB_MARK, '');
  for (const image of images) image.data = { ...image.data, theme };
}

/** Finds the images that are meant for one theme: those of a `<picture>`, and those marked `#gh-dark-mode-only`. */
export function rehypeThemedImages(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!/<picture|-mode-only/i.test(context.text)) return;
    visit(tree, 'element', (element, index, parent) => {
      if (element.tagName === 'img') takeGithubMark(element, 'src');
      if (element.tagName === 'a') takeGithubMark(element, 'href');
      if (element.tagName !== 'picture' || !parent || index === undefined) return undefined;
      parent.children.splice(index, 1, ...imagesOf(element));
      return [SKIP, index];
    });
  };
}
