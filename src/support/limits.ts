const MB = 1024 * 1024;

/** Input past these is refused with a diagnostic. docs/manual/dialect.md states them for authors. */
export const LIMITS = {
  textBytes: 2 * MB,
  fileBytes: 20 * MB,
  expandedCharacters: 4 * MB,
  nesting: 64,
  marksPerParagraph: 2000,
  linesPerBlock: 5000,
  listItems: 5000,
  tableCells: 20_000,
  diagramCharacters: 20_000,
  diagramLines: 200,
  mapEdges: 1000,
  formulaCharacters: 10_000,
  highlightedLineCharacters: 2000,
  parseSeconds: 10,
} as const;
