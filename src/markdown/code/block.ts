import { errorMessage, Failure } from '../../support/failure.ts';
import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { escapeHtml, shorten } from '../../support/text.ts';
import type { Context, Slot } from '../context.ts';
import { type Highlighter, highlighterFor } from './highlighter.ts';
import { type FenceInfo, readFenceInfo } from './info.ts';
import { findLanguage, type Language, nearestLanguage, PLAIN, splitInfo } from './languages.ts';
import { readTranscript } from './transcript.ts';

type CodeSlot = Slot & { kind: 'code' };

/** The same sample stands in a concept's two texts and in its exercise. */
const recent = new Map<string, string[]>();
const RECENT_BLOCKS = 2000;

export function preformatted(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

const OUTPUT = '<span class="output">';

/** Puts a line break after each line but the last. */
const endLines = (lines: string[]): string[] =>
  lines.map((line, index) => (index < lines.length - 1 ? `${line}\n` : line));

function highlightLines(code: string, language: Language, highlight: Highlighter): string[] {
  const transcript = readTranscript(code, language);
  if (!transcript) return endLines(highlight(code));
  const lines = highlight(transcript.map(({ text, isOutput }) => (isOutput ? '' : text)).join('\n'));
  const ended = endLines(
    transcript.map(({ text, isOutput }, index) => (isOutput ? escapeHtml(text) : (lines[index] ?? ''))),
  );
  return transcript.map(({ prompt, isOutput }, index) => {
    // The line break is part of the output, so that copying leaves it out too.
    if (isOutput) return `${OUTPUT}${ended[index]}</span>`;
    return `${prompt && `<span class="prompt">${escapeHtml(prompt)}</span>`}${ended[index]}`;
  });
}

/** The HTML of each line, with its line break. */
async function linesOf(code: string, language: Language, context: Context): Promise<string[]> {
  // A grammar takes far longer over each character than anything else here does.
  const isOverLimit = context.used.highlightedCharacters + code.length > LIMITS.highlightedCharacters;
  if (!context.highlight || !language.grammars || isOverLimit) return endLines(escapeHtml(code).split('\n'));
  context.used.highlightedCharacters += code.length;
  if (recent.size > RECENT_BLOCKS) recent.clear();
  const key = `${language.id} ${language.transcript}\n${code}`;
  try {
    const highlight = await highlighterFor(language.id, language.grammars);
    return getOrCreate(recent, key, () => highlightLines(code, language, highlight));
  } catch (error) {
    if (language.file === undefined) throw error;
    // A rule is read only when some code first reaches it.
    throw new Failure(
      `The grammar ${language.file} failed on a code block: ${errorMessage(error)}`,
      'Mend it, or take it out of "languages" in trackbook.json.',
    );
  }
}

function joinLines(lines: string[], markedLines: FenceInfo['markedLines']): string {
  const pieces: string[] = [];
  for (const [index, line] of lines.entries()) {
    const isMarked = markedLines.some(([first, last]) => first <= index + 1 && index + 1 <= last);
    const previous = pieces.at(-1);
    if (isMarked) pieces.push(`<span data-highlighted>${line}</span>`);
    else if (line.startsWith(OUTPUT) && previous?.startsWith(OUTPUT)) {
      // Lines of output that follow each other share one element.
      pieces[pieces.length - 1] = previous.slice(0, -'</span>'.length) + line.slice(OUTPUT.length);
    } else pieces.push(line);
  }
  return pieces.join('');
}

function reportUnknownLanguage(name: string, { info, offset }: CodeSlot, context: Context): void {
  const meant = nearestLanguage(name);
  const message = `"${shorten(info, 40)}" is not a known language, so the block is plain.`;
  const hint = meant
    ? `Did you mean "${meant}"?`
    : 'Name a language that GitHub knows, or "text", or map it under "languages" in trackbook.json. Start the code on the next line.';
  const infoOffset = Math.max(offset, context.text.indexOf(info.slice(0, 1), offset));
  context.report('unknown-language', infoOffset, message, hint);
}

export async function renderCode(slot: CodeSlot, context: Context): Promise<string> {
  const { words, title, markedLines } = readFenceInfo(slot.info);
  const { name, rest } = splitInfo(words);
  const language = await findLanguage(name, context.languages);
  if (!language) reportUnknownLanguage(name, { ...slot, info: words }, context);
  // Words after the language can be a file name, or code that slipped onto the fence's line.
  const otherWords = language || !/\s/.test(words) ? rest : words;
  const caption = [title, otherWords].filter(Boolean).join(' ');
  const block = preformatted(joinLines(await linesOf(slot.code, language ?? PLAIN, context), markedLines));
  return caption ? `<p class="caption">${escapeHtml(caption)}</p>${block}` : block;
}
