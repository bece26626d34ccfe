// JSON that keeps what JSON.parse loses: the order of keys that look like numbers, and how each number was written.
import type { Node } from 'jsonc-parser';
import type { TextFile } from '../../diagnostics/diagnostic.ts';
import { fault } from '../editable.ts';
import { findComment } from '../json-tokens.ts';

export class JsonNumber {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type JsonObject = Map<string, Json>;
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;

interface Property {
  key: string;
  offset: number;
  value: Node;
}

/** An object's keys and values, repeats included. */
export function propertiesOf(node: Node | undefined): Property[] {
  return (node?.children ?? []).flatMap(({ offset, children: [key, value] = [] }) =>
    key && value ? [{ key: String(key.value), offset, value }] : [],
  );
}

/** The keys, at any depth, that a later one of the same name hides. */
export function repeatedKeys(node: Node): Property[] {
  const properties = node.type === 'object' ? propertiesOf(node) : [];
  const last = new Map(properties.map((property) => [property.key, property]));
  const hidden = properties.filter((property) => last.get(property.key) !== property);
  return [...hidden, ...(node.children ?? []).flatMap(repeatedKeys)];
}

/** Printing has no place for a comment, so a file that has one is not rewritten. */
export function refuseComments(file: TextFile): void {
  const offset = findComment(file.text);
  if (offset === undefined) return;
  const message = 'Rewriting the file would lose this comment, which Exercism rejects too.';
  throw fault('lenient-json', { file, offset }, message, 'Remove each comment, or move it to another file.');
}

export function toJson(node: Node, text: string): Json {
  if (node.type === 'object') return new Map(propertiesOf(node).map(({ key, value }) => [key, toJson(value, text)]));
  if (node.type === 'array') return (node.children ?? []).map((child) => toJson(child, text));
  if (node.type === 'number') return new JsonNumber(text.slice(node.offset, node.offset + node.length));
  if (node.type === 'boolean') return node.value === true;
  return node.type === 'string' ? String(node.value) : null;
}

/** configlet writes the hexadecimal digits of a control character in capitals, except for the vertical tab. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\\(?:u(00[01].)|.)/g, (escape, digits?: string) =>
    digits && digits !== '000b' ? `\\u${digits.toUpperCase()}` : escape,
  );
}

function print(value: Json, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, items: string[], close: string): string =>
    items.length === 0 ? open + close : `${open}\n${items.map((item) => inner + item).join(',\n')}\n${indent}${close}`;
  if (value instanceof Map) {
    const properties = Array.from(value, ([key, child]) => `${quote(key)}: ${print(child, inner)}`);
    return block('{', properties, '}');
  }
  if (Array.isArray(value)) {
    const items = value.map((child) => print(child, inner));
    return block('[', items, ']');
  }
  if (value instanceof JsonNumber) return value.source;
  return typeof value === 'string' ? quote(value) : String(value);
}

/** A whole file, spaced as configlet spaces it. */
export function printJson(root: JsonObject): string {
  return root.size === 0 ? '{\n}\n' : `${print(root, '')}\n`;
}
