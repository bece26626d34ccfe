import { createScanner, findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';

/** Where the last thing in a list or object ends, a comment after it included. */
function endOfContent(text: string, from: number, to: number): { end: number; hasComma: boolean } {
  const scanner = createScanner(text.slice(from, to), false);
  let end = from;
  let hasComma = false;
  for (scanner.scan(); scanner.getTokenLength() > 0; scanner.scan()) {
    const token = text.slice(from + scanner.getTokenOffset(), from + scanner.getPosition());
    if (token.trim()) end = from + scanner.getPosition();
    hasComma ||= token === ',';
  }
  return { end, hasComma };
}

function insert(text: string, parent: Node, render: (unit: string) => string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const unit = /^[ \t]+(?=["{])/m.exec(text)?.[0] ?? '  ';
  const indentAt = (offset: number): string =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf(lineEnd, offset) + lineEnd.length).slice(0, 200))?.[0] ?? '';
  const last = parent.children?.at(-1);
  const close = parent.offset + parent.length - 1;
  const from = last ? last.offset + last.length : parent.offset + 1;
  const { end, hasComma } = endOfContent(text, from, close);

  const outer = text.lastIndexOf(lineEnd, parent.offset) < 0 ? '' : indentAt(parent.offset);
  const isOnOwnLine = last && text.slice(parent.offset, last.offset).includes(lineEnd);
  const indent = isOnOwnLine ? indentAt(last.offset) : outer + unit;
  const entry = `\n${render(unit)}`.replaceAll('\n', lineEnd + indent);
  const closing = text.slice(end, close).includes(lineEnd) ? text.slice(end, close) : lineEnd + outer;
  return (
    text.slice(0, from) + (last && !hasComma ? ',' : '') + text.slice(from, end) + entry + closing + text.slice(close)
  );
}

/**
 * Adds an entry to the list at `keys`, which is made if need be. Every other line keeps its bytes, which a formatter's
 * would not. Undefined when something other than a list is in the way.
 */
export function appendToList(text: string, keys: string[], entry: unknown): string | undefined {
  const root = parseTree(text.replace(/^\ufeff/, ' '), [], { allowTrailingComma: true });
  let value = entry;
  for (let depth = keys.length; root && depth >= 0; depth--) {
    const node = findNodeAtLocation(root, keys.slice(0, depth));
    const key = keys[depth];
    if (node) {
      const render = (unit: string): string =>
        (key === undefined ? '' : `${JSON.stringify(key)}: `) + JSON.stringify(value, null, unit);
      return node.type === (key === undefined ? 'array' : 'object') ? insert(text, node, render) : undefined;
    }
    value = key === undefined ? [value] : { [key]: value };
  }
  return undefined;
}
