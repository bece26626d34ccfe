import type { TextFile, TextPlace } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from './source.ts';

/** Text, and where it was written. */
export interface Piece extends TextPlace {
  text: string;
}

export function pieceOf(file: TextFile, from: number, to?: number): Piece {
  return { file, offset: from, text: file.text.slice(from, to) };
}

/** Only ASCII white space counts, as it does for configlet. */
const isSpace = (character: string | undefined): boolean =>
  character !== undefined && ' \t\n\v\f\r'.includes(character);

export function trimPieces(pieces: Piece[]): Piece[] {
  const whole = pieces.map(({ text }) => text).join('');
  let from = 0;
  let to = whole.length;
  while (isSpace(whole[from])) from++;
  while (to > from && isSpace(whole[to - 1])) to--;
  let start = 0;
  return pieces.flatMap((piece) => {
    const cut = Math.max(0, from - start);
    const text = piece.text.slice(cut, Math.max(0, to - start));
    start += piece.text.length;
    return text ? [{ file: piece.file, offset: piece.offset + cut, text }] : [];
  });
}

export function joinPieces(file: TextFile, pieces: Piece[]): Source {
  const spans: Span[] = [];
  let text = '';
  for (const piece of pieces) {
    const last = spans.at(-1);
    const continues = last?.file === piece.file && last.offset + text.length - last.start === piece.offset;
    if (!continues) spans.push({ start: text.length, file: piece.file, offset: piece.offset });
    text += piece.text;
  }
  return { file, text, spans };
}
