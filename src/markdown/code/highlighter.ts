import type { RegexEngine } from 'shiki/core';
import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { escapeHtml } from '../../support/text.ts';
import type { LoadGrammars } from './languages.ts';
import { classOfColour, THEME } from './theme.ts';

/** Gives the HTML of each line. */
export type Highlighter = (code: string) => string[];

let engine: Promise<RegexEngine> | undefined;
const highlighters = new Map<string, Promise<Highlighter>>();

function lineHtml(tokens: { content: string; color?: string }[]): string {
  const runs: { name: string; text: string }[] = [];
  for (const { content, color } of tokens) {
    const last = runs.at(-1);
    const name = classOfColour(color);
    if (last && (last.name === name || !content.trim())) last.text += content;
    else runs.push({ name, text: content });
  }
  return runs
    .map(({ name, text }) => (name ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join('');
}

function loadEngine(): Promise<RegexEngine> {
  engine ??= import('shiki/engine/oniguruma').then(({ createOnigurumaEngine }) =>
    createOnigurumaEngine(import('shiki/wasm')),
  );
  return engine;
}

/** The first pattern in a grammar's JSON that does not compile. One such would leave every block plain, in silence. */
export async function findBadPattern(grammar: string): Promise<string | undefined> {
  const patterns: string[] = [];
  JSON.parse(grammar, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    if (key === 'match' || key === 'begin') patterns.push(value);
    // These can refer to the groups of `begin`, whose text is put in before they are compiled.
    if (key === 'end' || key === 'while') patterns.push(value.replace(/\\(\\|\d+)/g, 'x'));
    return value;
  });
  const regexes = await loadEngine();
  return patterns.find((pattern) => {
    // A scanner with a bad pattern throws nothing, but finds nothing for its good one either.
    const scanner = regexes.createScanner([pattern, 'a']);
    const isSound = scanner.findNextMatchSync('a', 0, 0) !== null;
    scanner.dispose?.();
    return !isSound;
  });
}

async function create(grammars: LoadGrammars): Promise<Highlighter> {
  const { codeToTokensBase, createShikiPrimitive } = await import('shiki/core');
  const langs = await grammars();
  const shiki = createShikiPrimitive({ engine: await loadEngine(), langs, themes: [THEME], warnings: false });
  // A limit on time would make the colours depend on the machine's load.
  const options = {
    lang: langs.at(-1)?.name,
    theme: THEME.name,
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: LIMITS.highlightedLineCharacters,
  };
  return (code) => codeToTokensBase(shiki, code, options).map(lineHtml);
}

/** One for each language: in a shared one, a grammar's result would depend on which others had been loaded before. */
export function highlighterFor(id: string, grammars: LoadGrammars): Promise<Highlighter> {
  return getOrCreate(highlighters, id, () => create(grammars));
}
