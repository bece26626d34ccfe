import path from 'node:path';
import { displayPath, isWithin, relativePosix } from '../support/paths.ts';
import { plural } from '../support/text.ts';
import { type Diagnostic, toReported } from './diagnostic.ts';
import { type Paint, printable } from './terminal.ts';

export function summarise(diagnostics: Diagnostic[]): string {
  if (diagnostics.length === 0) return 'No problems found';
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const files = new Set(diagnostics.map(({ root, file }) => path.join(root, file))).size;
  return `${plural(errors, 'error')} and ${plural(diagnostics.length - errors, 'warning')} in ${plural(files, 'file')}`;
}

function describe({ line, column, severity, rule, message, hint, excerpt }: Diagnostic, paint: Paint): string[] {
  const colour = severity === 'error' ? 'red' : 'yellow';
  const gutter = (label: string): string => paint('dim', `${label.padStart(8)} |`);
  const source = [
    `${gutter(String(line))} ${printable(excerpt.before + excerpt.after)}`,
    `${gutter('')} ${' '.repeat([...excerpt.before].length)}${paint(colour, '^')}`,
  ];
  return [
    `  ${line}:${column}  ${paint(colour, severity)}  ${printable(message)}  ${paint('dim', rule)}`,
    ...(excerpt.before + excerpt.after ? source : []),
    `    ${paint('cyan', 'fix:')} ${printable(hint)}`,
  ];
}

/** Grouped by file, each with its source line, a caret and the fix. */
export function formatText(diagnostics: Diagnostic[], paint: Paint): string {
  const byFile = Map.groupBy(diagnostics, ({ root, file }) => path.join(root, file));
  return Array.from(byFile, ([file, found]) => {
    const lines = found.flatMap((diagnostic) => describe(diagnostic, paint));
    return `${paint(['bold', 'underline'], printable(displayPath(file)))}\n${lines.join('\n')}\n\n`;
  }).join('');
}

export function formatJson(found: Diagnostic[]): string {
  return `${JSON.stringify({ version: 1, diagnostics: found.map(toReported) }, null, 2)}\n`;
}

/** GitHub finds a file by its path in the workspace. */
export function workspacePath({ root, file }: Diagnostic, workspace: string): string {
  return isWithin(workspace, root) ? relativePosix(workspace, path.join(root, file)) : file;
}

/** Workflow annotations. */
export function formatGithub(diagnostics: Diagnostic[], workspace: string): string {
  const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  return diagnostics
    .map((diagnostic) => {
      const { line, column, severity, rule, message, hint } = diagnostic;
      const shown = workspacePath(diagnostic, workspace);
      const body = [message, hint].map((text) => printable(text.replace(/[%\r\n]/g, encodeURIComponent))).join('%0A');
      return `::${severity} file=${printable(property(shown))},line=${line},col=${column},title=${rule}::${body}\n`;
    })
    .join('');
}
