import type { Grammar } from 'shiki/core';
import { EncodedTokenMetadata, INITIAL, type StateStack } from 'shiki/textmate';
import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { escapeHtml } from '../../support/text.ts';
import { classOfColour } from './theme.ts';

interface ColouredLine {
  html: string;
  /** What is still open at its end, such as a string or a block. */
  state: StateStack;
}

/** A limit on time would make the colours depend on the machine's load. */
const NO_TIME_LIMIT = 0;
const MOST_KNOWN_LINES = 20_000;

/** `tokens` holds each token's start, and then its style. */
function lineHtml(line: string, tokens: Uint32Array, colours: string[]): string {
  const runs: { name: string; text: string }[] = [];
  for (let index = 0; index < tokens.length; index += 2) {
    const text = line.slice(tokens[index], tokens[index + 2]);
    if (!text) continue;
    const last = runs.at(-1);
    const name = classOfColour(colours[EncodedTokenMetadata.getForeground(tokens[index + 1] ?? 0)]);
    if (last && (last.name === name || !text.trim())) last.text += text;
    else runs.push({ name, text });
  }
  return runs
    .map(({ name, text }) => (name ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join('');
}

/**
 * Gives the HTML of each line of some code. Tokenising is the slowest step of a build, and a track's samples repeat
 * many of their lines, so a line that starts with nothing open is tokenised only once.
 */
export function lineColourer(grammar: Grammar, colours: string[]): (code: string) => string[] {
  // A grammar can treat a text's first line specially.
  const knownFirst = new Map<string, ColouredLine>();
  const knownLater = new Map<string, ColouredLine>();

  function tokenise(line: string, state: StateStack): ColouredLine {
    const { tokens, ruleStack } = grammar.tokenizeLine2(line, state, NO_TIME_LIMIT);
    return { html: lineHtml(line, tokens, colours), state: ruleStack };
  }

  function colour(line: string, state: StateStack): ColouredLine {
    if (line === '' || line.length >= LIMITS.highlightedLineCharacters) return { html: escapeHtml(line), state };
    if (state.depth > 1) return tokenise(line, state);
    const known = state === INITIAL ? knownFirst : knownLater;
    if (known.size > MOST_KNOWN_LINES) known.clear();
    return getOrCreate(known, line, () => tokenise(line, state));
  }

  return (code) => {
    let state = INITIAL;
    return code.split(/\r?\n/).map((line) => {
      const coloured = colour(line, state);
      state = coloured.state;
      return coloured.html;
    });
  };
}
