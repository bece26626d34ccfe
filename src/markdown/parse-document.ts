import type { Code, Parent, Root } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { LIMITS } from '../support/limits.ts';
import { admonitionOfFence } from './admonition-names.ts';
import { type Context, startOf } from './context.ts';
import { checkLimits, tooDeep } from './limits.ts';
import { LONG_CHARACTERS } from './long-text.ts';
import { type Admonition, eachNode, movePositions, slotNode } from './nodes.ts';
import { type Labels, parseMarkdown } from './parser.ts';

export const infoOf = ({ lang, meta }: Code): string => [lang, meta].filter(Boolean).join(' ');

/** Moves the positions in a fence's parsed body to the document. Each line of a body ends a line of the document. */
function relocate(body: Root, fence: Code, text: string): void {
  let lineEnd = text.indexOf('\n', startOf(fence));
  const lineStarts = fence.value.split('\n').map((line) => {
    const next = text.indexOf('\n', lineEnd + 1);
    lineEnd = next < 0 ? text.length : next;
    return lineEnd - line.length;
  });
  movePositions(body, ({ line, column }) => ({ line, column, offset: (lineStarts[line - 1] ?? lineEnd) + column - 1 }));
}

function reportIfUnclosed(fence: Code, context: Context): void {
  const source = context.sourceOf(fence);
  const opening = /^(`{3,}|~{3,})/.exec(source)?.[0];
  if (!opening) return;
  const closing = source
    .slice(source.lastIndexOf('\n') + 1)
    .replace(/^[\s>]*/, '')
    .trimEnd();
  const lines = source.split('\n').length - (fence.value ? fence.value.split('\n').length : 0);
  if (lines >= 2 && closing.startsWith(opening)) return;
  const message = 'This fence is never closed, so it runs to the end of what holds it.';
  context.report(
    'unclosed-fence',
    startOf(fence),
    message,
    `End the block with a line of ${opening}, indented like this one.`,
  );
}

function openAdmonition(fence: Code, context: Context, labels: Labels | undefined): Admonition | undefined {
  const info = infoOf(fence);
  const name = admonitionOfFence(info);
  if (!name) return undefined;
  const { admonition, label, rest } = name;
  if (info !== `exercism/${admonition}`) {
    const offset = context.text.indexOf(fence.lang ?? '', startOf(fence));
    const message = `"${info}" is not an admonition, so exercism.org shows this as code.`;
    context.report(
      'unknown-admonition',
      offset < 0 ? startOf(fence) : offset,
      message,
      `Write "exercism/${admonition}".`,
    );
    // The check of the whole text took this body for code.
    if (!/exercism/i.test(info)) checkLimits(fence.value);
  }
  const body = parseMarkdown(fence.value, labels);
  relocate(body, fence, context.text);
  const slot = slotNode(context, fence, 'div', {
    kind: 'admonition',
    admonition,
    label: rest ? `${label}: ${rest}` : label,
  });
  return { ...slot, type: 'admonition', fenced: true, children: body.children };
}

function openAdmonitions(parent: Parent, context: Context, labels: Labels | undefined, depth: number): void {
  // A level of a list is two nodes deep, and the text within has a few more.
  if (depth > 2 * LIMITS.nesting + 8) throw tooDeep(startOf(parent));
  for (const [index, child] of parent.children.entries()) {
    if (child.type === 'code') reportIfUnclosed(child, context);
    const node = (child.type === 'code' && openAdmonition(child, context, labels)) || child;
    parent.children[index] = node;
    if ('children' in node) openAdmonitions(node, context, labels, depth + (node.type === 'admonition' ? 2 : 1));
  }
}

/** Every label in the document, when a reference may have been missed for being defined in a part that was parsed apart. */
function labelsAcrossParts(tree: Root, isLong: boolean): Labels | undefined {
  const labels: Labels = { links: [], footnotes: [] };
  let [hasParts, hasBracket] = [isLong, false];
  eachNode(tree, (node) => {
    if (node.type === 'admonition') hasParts = true;
    if (node.type === 'text' && node.value.includes(']')) hasBracket = true;
    if (node.type === 'definition') labels.links.push(normalizeIdentifier(node.identifier));
    if (node.type === 'footnoteDefinition') labels.footnotes.push(normalizeIdentifier(node.identifier));
  });
  return hasParts && hasBracket && labels.links.length + labels.footnotes.length > 0 ? labels : undefined;
}

/** Parses a document, and the body of each admonition in it. Throws a `Refusal` past a limit. */
export function parseDocument(context: Context): Root {
  const parse = (labels?: Labels): Root => {
    context.messages.length = 0;
    const tree = parseMarkdown(context.text, labels);
    openAdmonitions(tree, context, labels, 0);
    return tree;
  };
  checkLimits(context.text);
  const tree = parse();
  const labels = labelsAcrossParts(tree, context.text.length > LONG_CHARACTERS);
  return labels ? parse(labels) : tree;
}
