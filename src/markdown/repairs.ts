// Mends Markdown where a fault has one right answer, and leaves every other line as it is.
import type { Code, Definition, Root } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { admonitionOfFence } from './admonition-names.ts';

/** Lines count from 0 here. `to` is the first that is left out. */
interface Lines {
  from: number;
  to: number;
}

interface ScopedDefinition extends Lines {
  label: string;
  source: string;
  /** Whether nothing else is on its lines. */
  standsAlone: boolean;
}

/** The document, or the body of an admonition: exercism.org sees no definition from the other side of its edge. */
interface Scope extends Lines {
  /** The scopes that hold it, the nearest first. */
  outer: Scope[];
  /** What starts each of its lines, in a list or a quote. Undefined when its fence is never closed. */
  prefix: string | undefined;
  definitions: ScopedDefinition[];
  references: { label: string; line: number }[];
  /** The kinds of its nodes, definitions aside, which a repair must not change. */
  shape: string;
}

const parser = unified().use(remarkParse).use(remarkGfm);
const OPENING_FENCE = /^(.*?(?:`{3,}|~{3,})[ \t]*)([^`~\s].*?)([ \t]*)$/;
const BARE_FENCE = /^([\s>]*)(?:`{3,}|~{3,})\s*$/;
const isBlank = (line: string | undefined): boolean => /^[\s>]*$/.test(line ?? '');

/** Spells each admonition's fence on these lines, which count from 1, as exercism.org knows it. */
export function repairFences(text: string, lineNumbers: ReadonlySet<number>): string {
  const repair = (line: string): string => {
    const [, before, info = '', after] = OPENING_FENCE.exec(line) ?? [];
    const name = admonitionOfFence(info);
    // Words after the name would be lost, and a fence that names no kind could be of any.
    const namesNoKind = /^\W*e[a-z]{5,8}\W*$/i.test(info);
    return !name || name.rest || namesNoKind ? line : `${before}exercism/${name.admonition}${after}`;
  };
  return text
    .split('\n')
    .map((line, index) => (lineNumbers.has(index + 1) ? repair(line) : line))
    .join('\n');
}

const isAdmonition = ({ lang, meta }: Code): boolean =>
  admonitionOfFence([lang, meta].filter(Boolean).join(' ')) !== undefined;

function definitionOf(node: Definition, root: Root, source: string, firstLine: number): ScopedDefinition[] {
  const { start, end } = node.position ?? {};
  const standsAlone = root.children.includes(node);
  // The later lines of one in a list or a quote would bring their marks along.
  if (!start || !end || (!standsAlone && start.line !== end.line)) return [];
  const lines = { from: firstLine + start.line - 1, to: firstLine + end.line };
  return [{ ...lines, label: node.identifier, source: source.slice(start.offset, end.offset), standsAlone }];
}

/** Every scope, in the order of the document. */
function scopesOf(text: string): Scope[] {
  const lines = text.split('\n');
  // The parser makes a reference only of a label that it has seen defined, so each body is parsed after all of them.
  const labels = new Set(Array.from(text.matchAll(/\[([^[\]]+)\]:/g), ([, label = '']) => normalizeIdentifier(label)));
  const preface = Array.from(labels, (label) => `[${label}]: #\n\n`).join('');
  const scopes: Scope[] = [];
  const addScope = (body: string, place: Pick<Scope, 'from' | 'to' | 'outer' | 'prefix'>): void => {
    const scope: Scope = { ...place, definitions: [], references: [], shape: '' };
    scopes.push(scope);
    const source = preface + body;
    const firstLine = place.from - 2 * labels.size;
    const root = parser.parse(source);
    visit(root, (node) => {
      const line = firstLine + (node.position?.start.line ?? 1) - 1;
      if (line < place.from) return;
      if (node.type === 'definition') scope.definitions.push(...definitionOf(node, root, source, firstLine));
      else if (node.type !== 'root') scope.shape += ` ${node.type}`;
      if (node.type === 'linkReference' || node.type === 'imageReference')
        scope.references.push({ label: node.identifier, line });
      if (node.type === 'code' && isAdmonition(node)) {
        const to = line + 1 + node.value.split('\n').length;
        const isClosed = to === firstLine + (node.position?.end.line ?? 1) - 1;
        const prefix = isClosed ? BARE_FENCE.exec(lines[to] ?? '')?.[1] : undefined;
        addScope(node.value, { from: line + 1, to, outer: [scope, ...place.outer], prefix });
      }
    });
  };
  addScope(text, { from: 0, to: lines.at(-1) === '' ? lines.length - 1 : lines.length, outer: [], prefix: '' });
  return scopes;
}

const definitionIn = (scope: Scope, label: string): ScopedDefinition | undefined =>
  scope.definitions.find((definition) => definition.label === label);

/** The scope whose definition a reference takes on the site, if there is no doubt about it. */
function lenderTo(scope: Scope, label: string, scopes: Scope[]): Scope | undefined {
  const outer = scope.outer.find((other) => definitionIn(other, label));
  if (outer) return outer;
  const others = scopes.filter((other) => definitionIn(other, label));
  return new Set(others.map((other) => definitionIn(other, label)?.source)).size === 1 ? others[0] : undefined;
}

/** The lines that go when a definition does: its own, and the blank one above if that would be left over. */
function linesToRemove({ from, to }: ScopedDefinition, scope: Scope, lines: string[]): Lines {
  const leavesGap = from > scope.from && isBlank(lines[from - 1]) && (to === scope.to || isBlank(lines[to]));
  return { from: leavesGap ? from - 1 : from, to };
}

/** The text with a scope given its own definition of a label, or else as it was. */
function defineIn(text: string, index: number, label: string): string {
  const scopes = scopesOf(text);
  const scope = scopes[index];
  const lender = scope && !definitionIn(scope, label) ? lenderTo(scope, label, scopes) : undefined;
  const definition = lender && definitionIn(lender, label);
  if (!scope || !lender || !definition || scope.prefix === undefined) return text;

  const { prefix } = scope;
  const lines = text.split('\n');
  const needsGap = !isBlank(lines[scope.to - 1]) && !scope.definitions.some(({ to }) => to === scope.to);
  const added = [
    ...(needsGap ? [prefix.trimEnd()] : []),
    ...definition.source.split('\n').map((line) => prefix + line),
  ];
  const copied = lines.toSpliced(scope.to, 0, ...added);

  // It is moved when nothing else needs it, since it would be reported as unused.
  const isStillNeeded = scopes.some(
    (other) =>
      other !== scope &&
      other.references.some((reference) => reference.label === label) &&
      (other === lender || !definitionIn(other, label)),
  );
  const { from, to } = linesToRemove(definition, lender, lines);
  const moved = copied.toSpliced(from < scope.to ? from : from + added.length, to - from);

  const shapeOf = (all: Scope[]): string => all.map(({ shape }) => shape).join();
  const isSound = (candidate: string): boolean => {
    const after = scopesOf(candidate);
    const repaired = after[index];
    return shapeOf(after) === shapeOf(scopes) && repaired !== undefined && definitionIn(repaired, label) !== undefined;
  };
  const candidates = definition.standsAlone && !isStillNeeded ? [moved, copied] : [copied];
  return candidates.map((candidate) => candidate.join('\n')).find(isSound) ?? text;
}

/** Puts the definition of each reference on these lines, which count from 1, on its side of an admonition's edge. */
export function repairReferences(text: string, lineNumbers: ReadonlySet<number>): string {
  let repaired = text;
  for (const [index, scope] of scopesOf(text).entries()) {
    const reported = scope.references.filter(
      ({ label, line }) => lineNumbers.has(line + 1) && !definitionIn(scope, label),
    );
    for (const label of new Set(reported.map((reference) => reference.label)))
      repaired = defineIn(repaired, index, label);
  }
  return repaired;
}
