// The seam between Trackbook and the two parsers. Nothing outside this folder knows which one ran.
import type { Root } from 'mdast';
import type { Data } from 'unified';

/** Parses CommonMark with GitHub's extensions and `$$` math. Throws a `LimitError` for a text that it cannot take. */
export type Parser = (text: string) => Root;

let defaultParser: Promise<Parser> | undefined;

async function loadDefaultParser(): Promise<Parser> {
  try {
    const { parseWithSatteri } = await import('./satteri.ts');
    return parseWithSatteri;
  } catch {
    // Sätteri has no binary for this platform.
    const { createRemarkParser } = await import('./remark.ts');
    return createRemarkParser();
  }
}

export function loadParser(): Promise<Parser> {
  defaultParser ??= loadDefaultParser();
  return defaultParser;
}

/** A parser with the syntax that remark plugins have put in their processors' data. */
export async function loadParserWith(syntax: Data[]): Promise<Parser> {
  const { createRemarkParser } = await import('./remark.ts');
  return createRemarkParser(syntax);
}
