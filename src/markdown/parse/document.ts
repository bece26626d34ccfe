import type { Code, Root } from 'mdast';
import { visitParents } from 'unist-util-visit-parents';
import { LIMITS } from '../../support/limits.ts';
import { admonitionOfFence } from '../admonition-names.ts';
import { type Context, startOf } from '../context.ts';
import { checkDepth, LimitError, overLimit, tooDeep } from '../limits.ts';
import { type Admonition, infoOf, slotNode } from '../nodes.ts';
import { missedLabels, parseWithLabels } from './labels.ts';
import type { Parser } from './parser.ts';
import { type Locator, locatorOf, movePositions } from './positions.ts';

const CONTAINERS = new Set(['list', 'blockquote', 'admonition', 'footnoteDefinition']);

/** Places an offset of a fence's body in the document. Each line of a body ends a line of the document. */
function bodyLocator(fence: Code, text: string, locate: Locator): Locator {
  let lineEnd = text.indexOf('\n', startOf(fence));
  const lineStarts = fence.value.split('\n').map((line) => {
    const next = text.indexOf('\n', lineEnd + 1);
    lineEnd = next < 0 ? text.length : next;
    return lineEnd - line.length;
  });
  const locateInBody = locatorOf(fence.value);
  return (offset) => {
    const { line, column } = locateInBody(offset);
    return locate((lineStarts[line - 1] ?? lineEnd) + column - 1);
  };
}

function reportIfUnclosed(fence: Code, context: Context): void {
  const source = context.sourceOf(fence);
  const opening = /^(`{3,}|~{3,})/.exec(source)?.[0];
  if (!opening) return;
  const lastLine = source.slice(source.lastIndexOf('\n') + 1).replace(/^[\s>]*/, '');
  const bodyLines = fence.value ? fence.value.split('\n').length : 0;
  const fenceLines = source.split('\n').length - bodyLines;
  if (fenceLines >= 2 && lastLine.startsWith(opening)) return;
  const message = 'This fence is never closed, so it runs to the end of what holds it.';
  const hint = `End the block with a line of ${opening}, indented like this one.`;
  context.report('unclosed-fence', startOf(fence), message, hint);
}

function toAdmonition(fence: Code, context: Context, parseBody: (fence: Code) => Root): Admonition | undefined {
  const info = infoOf(fence);
  const name = admonitionOfFence(info);
  if (!name) return undefined;
  const { admonition, rest } = name;
  if (info !== `exercism/${admonition}`) {
    const offset = Math.max(startOf(fence), context.text.indexOf(fence.lang ?? '', startOf(fence)));
    const message = `"${info}" is not an admonition, so exercism.org shows this as code.`;
    context.report('unknown-admonition', offset, message, `Write "exercism/${admonition}".`);
  }
  const label = rest ? `${name.label}: ${rest}` : name.label;
  const slot = slotNode(context, fence, 'div', { kind: 'admonition', admonition, label });
  return { ...slot, type: 'admonition', fenced: true, children: parseBody(fence).children };
}

function parseWithAdmonitions(parse: Parser, context: Context, labels: ReadonlySet<string>): Root {
  const locate = locatorOf(context.text);
  const parseBody = (fence: Code): Root => {
    const locateBody = bodyLocator(fence, context.text, locate);
    try {
      const body = parseWithLabels(parse, fence.value, labels);
      movePositions(body, locateBody);
      return body;
    } catch (error) {
      throw error instanceof LimitError ? new LimitError(error.message, startOf(fence)) : error;
    }
  };

  const tree = parseWithLabels(parse, context.text, labels);
  let cells = 0;
  visitParents(tree, (node, ancestors, index) => {
    checkDepth(node, ancestors);
    if (CONTAINERS.has(node.type) && ancestors.filter(({ type }) => CONTAINERS.has(type)).length >= LIMITS.nesting) {
      throw tooDeep(startOf(node));
    }
    // Short rows are filled up, so a small text can make a vast table.
    if (node.type === 'table') cells += node.children.length * (node.children[0]?.children.length ?? 0);
    if (cells > LIMITS.tableCells) throw overLimit('tables', LIMITS.tableCells, 'cells', startOf(node));

    if (node.type !== 'code' || index === undefined) return undefined;
    reportIfUnclosed(node, context);
    const admonition = toAdmonition(node, context, parseBody);
    if (!admonition) return undefined;
    ancestors.at(-1)?.children.splice(index, 1, admonition);
    // The same index again, to visit the body.
    return index;
  });
  return tree;
}

/** Parses a document, and the body of each admonition in it. Throws a `LimitError` past a limit. */
export function parseDocument(parse: Parser, context: Context): Root {
  const tree = parseWithAdmonitions(parse, context, new Set());
  const labels = context.hasSlots() ? missedLabels(tree) : new Set<string>();
  if (labels.size === 0) return tree;
  context.messages.length = 0;
  return parseWithAdmonitions(parse, context, labels);
}
