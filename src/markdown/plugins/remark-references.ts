import type { Definition, ImageReference, LinkReference, Nodes, Root } from 'mdast';
import { visitParents } from 'unist-util-visit-parents';
import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { type Context, startOf } from '../context.ts';
import { overLimit } from '../limits.ts';

/** The document, or a fenced admonition: exercism.org sees no definition from the other side of its edge. */
const isScope = (node: Nodes): boolean => node.type === 'root' || (node.type === 'admonition' && node.fenced);

const isComment = ({ url, identifier }: Definition): boolean => url === '#' || url === '' || identifier === '//';

interface Reference {
  node: LinkReference | ImageReference;
  /** The innermost first. */
  scopes: Nodes[];
}

/** Turns references into links and images, which take their definition's position, since a bad address is fixed there. */
export function remarkReferences(context: Context): (tree: Root) => void {
  return (tree) => {
    if (!context.text.includes(']:')) return;
    /** For each label, its first definition in each scope. */
    const definitions = new Map<string, Map<Nodes | undefined, Definition>>();
    const unused = new Set<Definition>();
    const references: Reference[] = [];
    visitParents(tree, (node, ancestors) => {
      if (node.type === 'linkReference' || node.type === 'imageReference') {
        references.push({ node, scopes: ancestors.filter(isScope).reverse() });
      }
      if (node.type !== 'definition') return;
      const byScope = getOrCreate(definitions, node.identifier, () => new Map<Nodes | undefined, Definition>());
      const scope = ancestors.findLast(isScope);
      if (byScope.has(scope)) return;
      byScope.set(scope, node);
      if (!isComment(node)) unused.add(node);
    });

    let copiedCharacters = 0;
    for (const { node, scopes } of references) {
      const byScope = definitions.get(node.identifier);
      if (!byScope) continue;
      const nearestScope = scopes.find((scope) => byScope.has(scope));
      const definition = nearestScope ? byScope.get(nearestScope) : byScope.values().next().value;
      if (!definition) continue;
      unused.delete(definition);
      if (nearestScope !== scopes[0]) {
        const message = `[${node.label}] is defined across the edge of an admonition, so exercism.org shows no link.`;
        const side = scopes[0] === tree ? 'outside the admonition' : 'inside this admonition';
        context.report('admonition-reference', startOf(node), message, `Put the definition ${side}.`);
      }
      const { url, title, position } = definition;
      copiedCharacters += url.length + (title?.length ?? 0);
      if (copiedCharacters > LIMITS.expandedCharacters) {
        throw overLimit('references', LIMITS.expandedCharacters, 'characters of addresses', startOf(node));
      }
      Object.assign(node, { type: node.type === 'linkReference' ? 'link' : 'image', url, title, position });
    }

    for (const definition of unused) {
      const message = `No link uses [${definition.label}].`;
      context.report('unused-definition', startOf(definition), message, 'Link to it, or remove it.');
    }
  };
}
