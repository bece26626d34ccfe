import type { Definition, Parent, Root } from 'mdast';
import { type Context, startOf } from '../context.ts';
import { eachNode } from '../nodes.ts';

/** The document, or a fenced admonition: exercism.org sees no definition from the other side of its edge. */
type Scope = Map<string, Definition>;

const isComment = ({ url, identifier }: Definition): boolean => url === '#' || url === '' || identifier === '//';

/** Turns references into links and images, which take their definition's place, since a bad address is mended there. */
export function remarkReferences(context: Context): (tree: Root) => void {
  return (tree) => {
    const scopes = new Map<Parent, Scope>();
    const anywhere: Scope = new Map();
    const unused = new Set<Definition>();

    const collect = (holder: Parent): void => {
      const scope: Scope = new Map();
      scopes.set(holder, scope);
      eachNode(holder, (node) => {
        if (node.type === 'admonition' && node.fenced) collect(node);
        if (node.type === 'definition' && !scope.has(node.identifier)) {
          scope.set(node.identifier, node);
          if (!anywhere.has(node.identifier)) anywhere.set(node.identifier, node);
          if (!isComment(node)) unused.add(node);
        }
        return !scopes.has(node as Parent);
      });
    };

    const resolve = (holder: Parent, chain: Scope[]): void =>
      eachNode(holder, (node) => {
        const inner = scopes.get(node as Parent);
        if (inner) resolve(node as Parent, [inner, ...chain]);
        if (node.type !== 'linkReference' && node.type !== 'imageReference') return !inner;
        const scope = chain.find((candidate) => candidate.has(node.identifier));
        const definition = scope?.get(node.identifier);
        if (!definition) return true;
        unused.delete(definition);
        if (scope !== chain[0]) {
          const message = `[${node.label}] is defined across the edge of an admonition, so exercism.org shows no link.`;
          const side = holder === tree ? 'outside the admonition' : 'inside this admonition';
          context.report('admonition-reference', startOf(node), message, `Put the definition ${side}.`);
        }
        const { url, title, position } = definition;
        Object.assign(node, { type: node.type === 'linkReference' ? 'link' : 'image', url, title, position });
        return true;
      });

    collect(tree);
    resolve(tree, [scopes.get(tree)!, anywhere]);
    for (const definition of unused) {
      context.report(
        'unused-definition',
        startOf(definition),
        `No link uses [${definition.label}].`,
        'Link to it, or remove it.',
      );
    }
  };
}
