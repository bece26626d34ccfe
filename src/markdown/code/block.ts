import { LIMITS } from '../../support/limits.ts';
import { getOrCreate } from '../../support/maps.ts';
import { escapeHtml, shorten } from '../../support/text.ts';
import type { Context, Slot } from '../context.ts';
import { type Highlighter, highlighterFor } from './highlighter.ts';
import { findLanguage, type Language, nearestLanguage, PLAIN, splitInfo } from './languages.ts';
import { readTranscript } from './transcript.ts';

type CodeSlot = Slot & { kind: 'code' };

/** The same sample stands in a concept's two texts and in its exercise. */
const recent = new Map<string, string>();
const RECENT_BLOCKS = 2000;

export function preformatted(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

function highlightBlock(code: string, language: Language, highlight: Highlighter): string {
  const transcript = readTranscript(code, language);
  if (!transcript) return highlight(code).join('\n');
  const input = highlight(transcript.map(({ text, isOutput }) => (isOutput ? '' : text)).join('\n'));
  let html = '';
  for (const [index, { prompt, text, isOutput }] of transcript.entries()) {
    const end = index < transcript.length - 1 ? '\n' : '';
    if (isOutput) {
      // Lines of output that follow each other share one element.
      if (!transcript[index - 1]?.isOutput) html += '<span class="output">';
      html += escapeHtml(text) + end;
      if (!transcript[index + 1]?.isOutput) html += '</span>';
    } else {
      if (prompt) html += `<span class="prompt">${escapeHtml(prompt)}</span>`;
      html += `${input[index]}${end}`;
    }
  }
  return html;
}

async function codeHtml(code: string, language: Language, context: Context): Promise<string> {
  if (!context.highlight || !language.grammars) return escapeHtml(code);
  // A grammar takes far longer over each character than anything else here does.
  if (context.used.highlightedCharacters + code.length > LIMITS.highlightedCharacters) return escapeHtml(code);
  context.used.highlightedCharacters += code.length;
  const highlight = await highlighterFor(language.id, language.grammars);
  if (recent.size > RECENT_BLOCKS) recent.clear();
  const key = `${language.id} ${language.transcript}\n${code}`;
  return getOrCreate(recent, key, () => highlightBlock(code, language, highlight));
}

function reportUnknownLanguage(name: string, { info, offset }: CodeSlot, context: Context): void {
  const meant = nearestLanguage(name);
  const message = `"${shorten(info, 40)}" is not a known language, so the block is plain.`;
  const hint = meant
    ? `Did you mean "${meant}"?`
    : 'Name a language that GitHub knows, or "text". Start the code on the next line.';
  const infoOffset = Math.max(offset, context.text.indexOf(info.slice(0, 1), offset));
  context.report('unknown-language', infoOffset, message, hint);
}

export async function renderCode(slot: CodeSlot, context: Context): Promise<string> {
  const { code, info } = slot;
  const { name, rest } = splitInfo(info);
  const language = await findLanguage(name);
  if (!language) reportUnknownLanguage(name, slot, context);
  // Words after the language can be a file name, or code that slipped onto the fence's line.
  const caption = language || !/\s/.test(info) ? rest : info;
  const block = preformatted(await codeHtml(code, language ?? PLAIN, context));
  return caption ? `<p class="caption">${escapeHtml(caption)}</p>${block}` : block;
}
