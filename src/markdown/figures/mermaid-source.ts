// The drawing library reads a strict subset of Mermaid, and skips in silence what it cannot read.

const KEYWORDS = new Set(
  `graph flowchart sequencediagram classdiagram erdiagram statediagram v2 td tb lr rl bt subgraph end direction participant actor as
   note left right of over loop alt else opt par and critical break rect activate deactivate autonumber class state namespace br o x
   xychart beta title axis y bar line horizontal`.split(/\s+/),
);
const STYLING = /^\s*(%%|classDef\b|style\b|linkStyle\b|class \S+ \w+;?\s*$)/;
const ARROW = /\s*(<?(?:-{2,}>|-\.+->|={2,}>)(?:\|[^|]*\|)?)\s*/g;
/** Unlike a space, this may stand in an entity's name, and it looks the same. */
const BLANK = '\u2800';

const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Applies `change` to the parts of a line that are not labels. */
const outsideLabels = (line: string, change: (text: string) => string): string =>
  line
    .split(/("[^"]*"|\[[^\]]*\]|\([^)]*\)|\{[^}]*\})/)
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join('');

/** The same diagram in the spelling that the library reads. */
export function normaliseSource(source: string): string {
  const lines = source.split('\n').filter((line) => line.trim() && !line.trimStart().startsWith('%%'));
  if (/^\s*erDiagram/.test(lines[0] ?? '')) {
    const quoted = (names: string): string =>
      names.replace(/"([^"]+)"/g, (_, name: string) => name.replaceAll(' ', BLANK));
    return lines.map((line) => line.replace(/^[^:]*(?:--|\.\.)[^:]*(?=:)|^\s*"[^"]+"\s*\{/, quoted)).join('\n');
  }
  if (!/^\s*(graph|flowchart)\b/.test(lines[0] ?? '')) return lines.join('\n');
  return lines
    .map((line) => outsideLabels(line, (text) => text.replace(/(?<!&#?\w+);/g, '\n').replace(ARROW, ' $1 ')))
    .join('\n')
    .replace(/^\s*(graph|flowchart)[ \t]*$/m, '$1 TD');
}

export const restoreSpaces = (svg: string): string => svg.replaceAll(BLANK, ' ');

/** A word of the source that the drawing has neither as text nor as the id of a node. */
export function lostWord(source: string, svg: string): string | undefined {
  const drawn = new Set(
    words(svg.replace(/<style>[^]*?<\/style>/, '').replace(/<[^>]*?(?: data-id="([^"]*)"[^>]*)?>/g, ' $1 ')),
  );
  const statements = source.split('\n').filter((line) => !STYLING.test(line));
  return words(statements.join('\n').replace(/:::\w+|&#?\w+;/g, ' ')).find(
    (word) => !drawn.has(word) && !KEYWORDS.has(word),
  );
}
