import type { Root, RootContent } from 'mdast';
import type { Point } from 'unist';
import { startOf } from './context.ts';
import { movePositions } from './nodes.ts';

/** The parser's time grows with the square of a text's blocks, which shows from about this length. */
export const LONG_CHARACTERS = 30_000;
const PIECE_CHARACTERS = 4000;

const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;

/**
 * Parses a long text piece by piece, to the same tree. A piece's last block may go on past its end,
 * so the next piece starts again at the last block that follows a blank line.
 */
export function parseInPieces(text: string, parse: (piece: string) => Root, size = PIECE_CHARACTERS): Root {
  const pieces: RootContent[][] = [];
  let [from, linesBefore, reach] = [0, 0, size];
  while (from < text.length) {
    const blank = text.indexOf('\n\n', from + reach);
    const piece = text.slice(from, blank < 0 ? undefined : blank + 2);
    const tree = parse(piece);
    const kept =
      blank < 0
        ? tree.children.length
        : tree.children.findLastIndex((node) => piece.endsWith('\n\n', lineStart(piece, startOf(node))));
    if (kept <= 0 && blank >= 0) {
      reach = 4 * piece.length;
      continue;
    }
    const [next] = tree.children.splice(kept);
    movePositions(tree, ({ line, column, offset = 0 }): Point => ({
      line: line + linesBefore,
      column,
      offset: offset + from,
    }));
    pieces.push(tree.children);
    from += next ? lineStart(piece, startOf(next)) : piece.length;
    linesBefore += (next?.position?.start.line ?? 1) - 1;
    reach = size;
  }
  return { type: 'root', children: pieces.flat() };
}
