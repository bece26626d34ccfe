// Small grammars for Exercism's languages that no package has a TextMate grammar for. They colour comments, strings,
// numbers and keywords. Shiki's or Linguist's takes over as soon as either has one.
import type { LanguageRegistration } from 'shiki/core';

type Pattern = NonNullable<LanguageRegistration['patterns']>[number];

const { raw } = String;
const anyOf = (words: string): string => `(?:${words.split(/\s+/).map(escape).join('|')})`;

function escape(word: string): string {
  return word.replace(/[?.*+()[\]|\\]/g, raw`\$&`);
}

const QUOTED: Pattern = { name: 'string.quoted.double', begin: '"', end: '"', patterns: [{ match: raw`\\.` }] };

/** In 8th, as in Forth, only white space ends a word. */
const spaced = (pattern: string): string => raw`(?<!\S)${pattern}(?!\S)`;

const EIGHTH: Pattern[] = [
  { name: 'comment.line', match: raw`${spaced(raw`(?:\\|--)`)}.*` },
  { name: 'comment.block', begin: spaced(raw`\(\*`), end: raw`\*\)` },
  QUOTED,
  {
    match: raw`(?<!\S)(:|var,?|constant)\s+(\S+)`,
    captures: { 1: { name: 'keyword' }, 2: { name: 'entity.name.function' } },
  },
  {
    name: 'keyword',
    match: spaced(
      anyOf('; ;; ;then if !if else then repeat again while while! until until! loop times break recurse needs'),
    ),
  },
  {
    name: 'constant',
    match: raw`(?<![^\s\[{,:])(?:true|false|null|-?\d[\d.]*|0x\h+)(?![^\s\]},])|${spaced(raw`'\S`)}`,
  },
  { name: 'support.function', match: spaced(raw`[A-Za-z]+:\S+`) },
];

const ARTURO: Pattern[] = [
  { name: 'comment.line', match: ';.*' },
  QUOTED,
  { name: 'string.other', begin: raw`\{`, end: raw`\}` },
  { name: 'string.other', match: raw`».*|'(?:\\.|[^'\\])'|\x60.\x60` },
  { name: 'constant.other.symbol', match: raw`'[A-Za-z_]\w*\??` },
  { name: 'entity.name.function', match: raw`\b[A-Za-z_]\w*\??:` },
  { name: 'support.type', match: raw`:[A-Za-z]\w*` },
  {
    name: 'keyword',
    match: raw`(?<![\w.\\])${anyOf('function method define if unless else switch case when loop while until do return break continue import try')}\??(?!\w)|\$|[-=]>`,
  },
  { name: 'constant', match: raw`\b(?:true|false|maybe|null|\d+(?:\.\d+)?)\b` },
];

const UNISON: Pattern[] = [
  { name: 'comment.line', match: '--.*' },
  { name: 'comment.block', begin: raw`\{-`, end: raw`-\}` },
  { name: 'comment.block.documentation', begin: raw`\{\{`, end: raw`\}\}` },
  { name: 'string.quoted.triple', begin: '"""', end: '"""' },
  QUOTED,
  { name: 'string.other', match: raw`(?<!\w)\?\\?\S` },
  {
    name: 'keyword',
    match: raw`(?<![\w.])${anyOf('ability cases do else forall handle if let match namespace structural then type unique use where with')}(?![\w'!])|->|^\w*>`,
  },
  { name: 'entity.name.function', match: raw`^[\w.]*\b[a-z_][\w'!]*(?=\s+:\s)` },
  { name: 'constant', match: raw`\b(?:true|false|0x\h+|\d+(?:\.\d+)?)\b` },
  { name: 'entity.name.type', match: raw`\b[A-Z][\w'!]*` },
];

const PATTERNS = new Map(Object.entries({ '8th': EIGHTH, arturo: ARTURO, unison: UNISON }));

export function ownGrammar(name: string): LanguageRegistration | undefined {
  const patterns = PATTERNS.get(name);
  return patterns && { name, scopeName: `source.${name}`, patterns, repository: {} };
}
