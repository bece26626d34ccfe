import { readFileSync } from 'node:fs';
import type { RegexEngine } from 'shiki/core';
import { getOrCreate } from '../../support/maps.ts';
import type { LoadGrammars } from './languages.ts';
import { THEME } from './theme.ts';

/** Gives the HTML of each line. */
export type Highlighter = (code: string) => string[];

let engine: Promise<RegexEngine> | undefined;
const highlighters = new Map<string, Promise<Highlighter>>();

async function createEngine(): Promise<RegexEngine> {
  const { createOnigurumaEngine } = await import('shiki/engine/oniguruma');
  // The default loader would decode it from base64, and load Node's whole `fetch` to see whether it is a response.
  const wasm = readFileSync(new URL(import.meta.resolve('shiki/onig.wasm')));
  return createOnigurumaEngine({ instantiator: (imports) => WebAssembly.instantiate(wasm, imports) });
}

function loadEngine(): Promise<RegexEngine> {
  engine ??= createEngine();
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
  const [{ createShikiPrimitive }, { lineColourer }] = await Promise.all([import('shiki/core'), import('./lines.ts')]);
  const langs = await grammars();
  const shiki = createShikiPrimitive({ engine: await loadEngine(), langs, themes: [THEME], warnings: false });
  return lineColourer(shiki.getLanguage(langs.at(-1)?.name ?? ''), shiki.setTheme(THEME.name).colorMap);
}

/** One for each language: in a shared one, a grammar's result would depend on which others had been loaded before. */
export function highlighterFor(id: string, grammars: LoadGrammars): Promise<Highlighter> {
  return getOrCreate(highlighters, id, () => create(grammars));
}
