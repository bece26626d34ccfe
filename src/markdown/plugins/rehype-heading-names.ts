import Slugger from 'github-slugger';
import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import type { Context } from '../context.ts';
import { isHeading } from '../nodes.ts';

/**
 * Gives each heading the id that GitHub would, unless one was chosen for it. An id in the author's HTML is kept beside
 * GitHub's. `keepIds` is for a second pass, over headings that a user's plugin may have added.
 */
export function rehypeHeadingNames(context: Context, { keepIds = false } = {}): (tree: Root) => void {
  return (tree) => {
    const headings: Element[] = [];
    visit(tree, 'element', (element) => {
      if (isHeading(element)) headings.push(element);
      // Paragraphs hold most of a tree's nodes, and never a heading.
      return element.tagName === 'p' ? SKIP : undefined;
    });
    const slugger = new Slugger();
    const named = new Set<Element>();
    for (const heading of headings) {
      const { id } = heading.properties;
      if (typeof id !== 'string' || !id || !(keepIds || context.chosenIds.has(id))) continue;
      if (id in slugger.occurrences) continue;
      slugger.occurrences[id] = 0;
      named.add(heading);
    }

    if (context.title) slugger.slug(context.title);
    for (const heading of headings.filter((each) => !named.has(each))) {
      const own = heading.properties.id;
      heading.properties.id = slugger.slug(toString(heading).trim()) || slugger.slug('section');
      if (own && own !== heading.properties.id) {
        heading.children.unshift({ type: 'element', tagName: 'span', properties: { id: own }, children: [] });
      }
    }
  };
}
