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

async function create(grammars: LoadGrammars): Promise<Highlighter> {
  const { codeToTokensBase, createShikiPrimitive } = await import('shiki/core');
  engine ??= import('shiki/engine/oniguruma').then(({ createOnigurumaEngine }) =>
    createOnigurumaEngine(import('shiki/wasm')),
  );
  const langs = await grammars();
  const shiki = createShikiPrimitive({ engine: await engine, langs, themes: [THEME], warnings: false });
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
