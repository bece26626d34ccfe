import type { Node } from 'jsonc-parser';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../support/nearest.ts';
import { compareText } from '../../support/text.ts';
import { type EditableJson, fault } from '../editable.ts';
import type { Layout } from './layouts.ts';
import {
  type Json,
  JsonNumber,
  type JsonObject,
  printJson,
  propertiesOf,
  refuseComments,
  repeatedKeys,
  toJson,
} from './ordered-json.ts';

export interface Formatted {
  text: string;
  /** What the author wrote that the formatted text no longer has. */
  losses: Diagnostic[];
}

interface Formatting {
  json: EditableJson;
  losses: Diagnostic[];
}

const TYPE_NAMES = {
  string: 'text in quotes',
  number: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function isEmpty(value: Json | undefined): boolean {
  if (value instanceof Map) return value.size === 0;
  if (value instanceof JsonNumber) return Number(value.source) <= 0;
  return Array.isArray(value) ? value.length === 0 : !value;
}

function refuse({ json }: Formatting, node: Node, expected: string): never {
  const message = `This should be ${expected}, so the file cannot be formatted.`;
  throw fault('invalid-value', { file: json.file, offset: node.offset }, message, `Make it ${expected}.`);
}

function lose({ json, losses }: Formatting, offset: number, message: string, hint: string): void {
  losses.push(createDiagnostic('dropped-key', { file: json.file, offset }, message, hint));
}

function arrangeObject(node: Node | undefined, fields: Record<string, Layout>, formatting: Formatting): JsonObject {
  const written = propertiesOf(node);
  const last = new Map(written.map(({ key, value }) => [key, value]));
  for (const { key, offset } of written) {
    if (Object.hasOwn(fields, key)) continue;
    const otherwise = 'custom' in fields ? 'Move it into "custom" to keep it.' : 'Keep it in another file.';
    const hint = didYouMean(key, Object.keys(fields), otherwise);
    lose(formatting, offset, `Formatting drops "${key}", a key that configlet does not know here.`, hint);
  }

  const arranged: JsonObject = new Map();
  for (const [key, layout] of Object.entries(fields)) {
    const given = last.get(key)?.type === 'null' ? undefined : last.get(key);
    if (!given && layout.omit) continue;
    const value = arrange(given, layout, formatting);
    const isOmitted = layout.omit === 'empty' ? isEmpty(value) : layout.omit === 'unless-false' && value === true;
    if (!isOmitted) arranged.set(key, value);
  }
  return arranged;
}

function arrange(node: Node | undefined, layout: Layout, formatting: Formatting): Json {
  if (node?.type === 'null') return arrange(undefined, layout, formatting);
  if (node && node.type !== layout.type) refuse(formatting, node, TYPE_NAMES[layout.type]);
  const asWritten = (fallback: Json): Json => (node ? toJson(node, formatting.json.file.text) : fallback);
  switch (layout.type) {
    case 'boolean':
      return asWritten(false);
    case 'number': {
      const value = asWritten(new JsonNumber('0'));
      if (node && value instanceof JsonNumber && /[.e]/i.test(value.source))
        refuse(formatting, node, TYPE_NAMES.number);
      return value;
    }
    case 'string': {
      const { choices } = layout;
      if (node && choices && !choices.includes(String(node.value)))
        refuse(formatting, node, choices.map((choice) => `"${choice}"`).join(' or '));
      return asWritten(choices?.[0] ?? '');
    }
    case 'array': {
      const items = (node?.children ?? []).map((child) => arrange(child, layout.item, formatting));
      if (!layout.distinct) return items;
      const distinct = [...new Set(items.filter((item) => typeof item === 'string'))];
      return layout.sorted ? distinct.sort(compareText) : distinct;
    }
    case 'object': {
      if (!layout.fields) return asWritten(new Map());
      const arranged = arrangeObject(node, layout.fields, formatting);
      if (layout.needs === undefined || !isEmpty(arranged.get(layout.needs))) return arranged;
      if (node && ![...arranged.values()].every(isEmpty))
        lose(formatting, node.offset, `Formatting drops this object, since it has no "${layout.needs}".`, 'Add one.');
      return new Map();
    }
  }
}

/** The file as `configlet fmt` writes it. Throws a `FileFailure` at a comment, or a value of the wrong kind. */
export function format(json: EditableJson, layout: Layout): Formatted {
  const formatting: Formatting = { json, losses: [] };
  refuseComments(json.file);
  for (const { key, offset } of repeatedKeys(json.tree))
    lose(formatting, offset, `Formatting drops this "${key}", since it is repeated below.`, 'Keep one of the two.');
  const root = arrange(json.tree, layout, formatting);
  if (json.tree.type !== 'object' || !(root instanceof Map)) refuse(formatting, json.tree, TYPE_NAMES.object);
  return { text: printJson(root), losses: formatting.losses.sort((a, b) => a.line - b.line || a.column - b.column) };
}
