import Slugger from 'github-slugger';
import type { Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Context } from '../context.ts';
import { isHeading } from '../nodes.ts';

/** Gives each heading the id that GitHub would, and keeps any id of the author's beside it. */
export function rehypeHeadingNames(context: Context): (tree: Root) => void {
  return (tree) => {
    const slugger = new Slugger();
    if (context.title) slugger.slug(context.title);
    visit(tree, 'element', (element) => {
      if (!isHeading(element)) return;
      const own = element.properties.id;
      element.properties.id = slugger.slug(toString(element).trim()) || slugger.slug('section');
      if (own && own !== element.properties.id) {
        element.children.unshift({ type: 'element', tagName: 'span', properties: { id: own }, children: [] });
      }
    });
  };
}
