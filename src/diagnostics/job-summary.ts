import { escapeHtml, plural } from '../support/text.ts';
import type { Diagnostic } from './diagnostic.ts';
import { printable } from './terminal.ts';

/** GitHub shows this many errors of a step, and as many warnings. */
const SHOWN = 10;

/** GitHub drops a step's whole summary past 1 MiB, and the step may write more than this. */
const MOST_BYTES = 900 * 1024;

/**
 * The diagnostics that GitHub will not show as annotations, for the job summary. Empty when it shows them all.
 * It is one block of HTML, in which no Markdown of a track's takes effect.
 */
export function formatJobSummary(diagnostics: Diagnostic[], pathOf: (diagnostic: Diagnostic) => string): string {
  const hidden = (['error', 'warning'] as const).flatMap((level) =>
    diagnostics.filter(({ severity }) => severity === level).slice(SHOWN),
  );
  if (hidden.length === 0) return '';

  const rows: string[] = [];
  let bytes = 0;
  for (const diagnostic of hidden) {
    const { line, column, severity, rule, message, hint } = diagnostic;
    const cells = [`${pathOf(diagnostic)}:${line}:${column}`, severity, rule, message, hint];
    const row = `<tr>${cells.map((cell) => `<td>${escapeHtml(printable(cell))}</td>`).join('')}</tr>`;
    bytes += Buffer.byteLength(row) + 1;
    if (bytes > MOST_BYTES) break;
    rows.push(row);
  }
  const leftOut = hidden.length - rows.length;
  return [
    '',
    `### Trackbook found ${plural(hidden.length, 'more problem')}`,
    '',
    `GitHub annotates only the first ${SHOWN} errors and ${SHOWN} warnings of a step. These are the rest.`,
    '',
    '<table>',
    '<tr><th>Place</th><th>Level</th><th>Rule</th><th>Problem</th><th>Fix</th></tr>',
    ...rows,
    '</table>',
    '',
    ...(leftOut > 0 ? [`The summary has no room for the last ${leftOut}, which are in the step's log.`, ''] : []),
  ].join('\n');
}
