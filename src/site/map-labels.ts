// The browser wraps a label, but the layout is made before any font is known. These guesses err on the wide side.
const FONT_SIZE = 13.5;
const LINE_HEIGHT = 16;
const PADDING = { inline: 20, block: 14 };
const USUAL_WIDTH = 148;

const FULL_WIDTH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}\u3000-\u30ff\uff00-\uffef`;
/** In ems, after DejaVu Sans, the widest of the usual system fonts. */
const CHARACTER_WIDTHS: [RegExp, number][] = [
  [new RegExp(`[${FULL_WIDTH}mwMW@%]`, 'u'), 1],
  [/\p{M}/u, 0],
  [/[ijlI.,:'\s]/, 0.32],
  [/[frt/()-]/, 0.41],
  [/[\p{Lu}&+#<=>]/u, 0.76],
];
const OTHER_WIDTH = 0.63;
/** A line may end after a space, a slash, a hyphen, or a character of Chinese or Japanese. */
const AFTER_BREAK = /(?<=[\s/\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\p{L}-)(?=\S)/u;

function widthOf(text: string): number {
  let ems = 0;
  for (const character of text.trimEnd())
    ems += CHARACTER_WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_WIDTH;
  return ems * FONT_SIZE;
}

/** A box is as wide as the others, unless a word would not fit. */
export function boxWidthFor(labels: string[]): number {
  const words = labels.flatMap((label) => label.split(AFTER_BREAK));
  return Math.max(USUAL_WIDTH, ...words.map((word) => 2 * Math.ceil((widthOf(word) + PADDING.inline) / 2)));
}

export function labelHeight(label: string, boxWidth: number): number {
  let lineCount = 1;
  let line = '';
  for (const word of label.split(AFTER_BREAK)) {
    if (widthOf(line + word) > boxWidth - PADDING.inline) {
      lineCount += 1;
      line = '';
    }
    line += word;
  }
  return lineCount * LINE_HEIGHT + PADDING.block;
}
