// The body of an admonition is parsed apart from the text around it, but a reference may cross that edge.
import type { Root } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { visit } from 'unist-util-visit';
import { parseDialect } from './dialect.ts';
import type { Parser } from './parser.ts';
import { removePrefix } from './positions.ts';

const BRACKETED = /\[((?:[^\\[\]]|\\[^]){1,999})\]/g;

/** The labels that a document defines, with `^` before a footnote's. Empty when no reference can have been missed. */
export function missedLabels(tree: Root): Set<string> {
  const defined = new Set<string>();
  let hasBracket = false;
  visit(tree, (node) => {
    if (node.type === 'text' && node.value.includes(']')) hasBracket = true;
    if (node.type === 'definition') defined.add(normalizeIdentifier(node.identifier));
    if (node.type === 'footnoteDefinition') defined.add(`^${normalizeIdentifier(node.identifier)}`);
  });
  return hasBracket ? defined : new Set();
}

/** A parser makes a reference only of a label that it has seen defined, so stand-ins go before the text. */
export function parseWithLabels(parse: Parser, text: string, labels: ReadonlySet<string>): Root {
  if (labels.size === 0) return parseDialect(parse, text);
  const mentioned = Array.from(text.matchAll(BRACKETED), ([, label = '']) => label.replace(/\n[ \t>]*/g, ' '));
  const needed = new Set(mentioned.filter((label) => labels.has(normalizeIdentifier(label))));
  const standIns = Array.from(needed, (label) => `[${label}]: #\n\n`);
  // The rule ends the last stand-in, which as a footnote would take in an indented block.
  const prefix = `${standIns.join('')}***\n`;

  const tree = parseDialect(parse, prefix + text);
  removePrefix(tree, prefix, text);
  return tree;
}
