const MB = 1024 * 1024;

/** Input past these is refused with a diagnostic. docs/manual/dialect.md states them for authors. */
export const LIMITS = {
  textBytes: 2 * MB,
  fileBytes: 20 * MB,
  /** With the zip's own records, this stays below the 25 MiB that some hosts allow a file. */
  downloadBytes: 24 * MB,
  downloadFiles: 1000,
  expandedCharacters: 4 * MB,
  nesting: 64,
  emphasisMarks: 10_000,
  openTags: 10_000,
  tableCells: 100_000,
  diagrams: 50,
  diagramCharacters: 20_000,
  diagramLines: 200,
  mapEdges: 1000,
  flowEdges: 2000,
  svgNesting: 256,
  formulaCharacters: 10_000,
  highlightedLineCharacters: 2000,
  highlightedCharacters: 250_000,
} as const;
