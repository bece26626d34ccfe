import { escapeHtml, shorten } from '../../support/text.ts';
import type { Context, Slot } from '../context.ts';
import { type Highlighter, highlighterFor } from './highlighter.ts';
import { findLanguage, type Language, nearestLanguage, PLAIN, splitInfo } from './languages.ts';
import { readTranscript } from './transcript.ts';

/** The same sample stands in a concept's two texts and in its exercise. */
const recent = new Map<string, string>();
const RECENT_BLOCKS = 2000;

export function preformatted(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

function colour(code: string, language: Language, highlight: Highlighter): string {
  const transcript = readTranscript(code, language);
  if (!transcript) return highlight(code).join('\n');
  const input = highlight(transcript.map(({ text, isOutput }) => (isOutput ? '' : text)).join('\n'));
  return transcript
    .map(({ prompt, text, isOutput }, index) => {
      const end = index < transcript.length - 1 ? '\n' : '';
      if (isOutput) return `<span class="output">${escapeHtml(text)}${end}</span>`;
      return `${prompt && `<span class="prompt">${escapeHtml(prompt)}</span>`}${input[index]}${end}`;
    })
    .join('')
    .replace(
      /(<span class="output">[^<]*)((?:<\/span><span class="output">[^<]*)+)/g,
      (_, first: string, rest: string) => first + rest.replaceAll('</span><span class="output">', ''),
    );
}

function colourOnce(code: string, language: Language, highlight: Highlighter): string {
  const key = `${language.id} ${language.transcript}\n${code}`;
  if (recent.size > RECENT_BLOCKS) recent.clear();
  if (!recent.has(key)) recent.set(key, colour(code, language, highlight));
  return recent.get(key)!;
}

/** Loads the block's grammar, and returns what draws it. */
export async function drawCode(
  { code, info, offset }: Slot & { kind: 'code' },
  context: Context,
): Promise<() => string> {
  const { name, rest } = splitInfo(info);
  const language = await findLanguage(name);
  if (!language) {
    const meant = nearestLanguage(name);
    const hint = meant
      ? `Did you mean "${meant}"?`
      : 'Name a language that GitHub knows, or "text". Start the code on the next line.';
    const at = Math.max(offset, context.text.indexOf(info.slice(0, 1), offset));
    context.report(
      'unknown-language',
      at,
      `"${shorten(info, 40)}" is not a known language, so the block is plain.`,
      hint,
    );
  }
  // Words after the language can be a file name, or code that slipped onto the fence's line.
  const caption = language || !/\s/.test(info) ? rest : info;
  const highlighter = context.highlight ? await highlighterFor(language ?? PLAIN) : undefined;
  return () =>
    (caption && `<p class="caption">${escapeHtml(caption)}</p>`) +
    preformatted(language && highlighter ? colourOnce(code, language, highlighter) : escapeHtml(code));
}
