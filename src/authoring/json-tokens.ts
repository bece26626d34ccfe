import { createScanner } from 'jsonc-parser';

interface Token {
  text: string;
  offset: number;
}

/** Every token but white space. */
function tokensOf(json: string): Token[] {
  const scanner = createScanner(json, false);
  const tokens: Token[] = [];
  for (scanner.scan(); scanner.getTokenLength() > 0; scanner.scan()) {
    const offset = scanner.getTokenOffset();
    const text = json.slice(offset, scanner.getPosition());
    if (text.trim()) tokens.push({ text, offset });
  }
  return tokens;
}

const isComment = ({ text }: Token): boolean => text.startsWith('/');

/** The offset of the first comment. */
export function findComment(json: string): number | undefined {
  return tokensOf(json).find(isComment)?.offset;
}

export function withoutTrailingCommas(json: string): string {
  const tokens = tokensOf(json).filter((token) => !isComment(token));
  let kept = '';
  let from = 0;
  for (const [index, { text, offset }] of tokens.entries()) {
    const next = tokens[index + 1]?.text;
    if (text !== ',' || (next !== ']' && next !== '}')) continue;
    kept += json.slice(from, offset);
    from = offset + 1;
  }
  return kept + json.slice(from);
}
