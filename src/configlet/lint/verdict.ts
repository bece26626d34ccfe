import { type Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { Rule, RuleLevels } from '../../diagnostics/rules.ts';
import { lintAsConfiglet } from './lint-track.ts';

/** `check` can point at another step of the same cycle. */
const RULES_OF_THE_WHOLE_FILE: Rule[] = ['prerequisite-cycle'];

/** The ways in which two diagnostics can be known to be about one fault. */
function signsOf({ root, file, line, column, rule, subject }: Diagnostic): string[] {
  if (subject.path !== undefined) return [[root, subject.path].join('\0')];
  const place = RULES_OF_THE_WHOLE_FILE.includes(rule) ? [] : [line, column];
  const signs = [[root, file, ...place, rule].join('\0')];
  if (subject.keys) signs.push([root, file, ...subject.keys.map(String)].join('\0'));
  return signs;
}

/** What configlet finds, and as warnings whatever else `check` has found. No configuration changes configlet's errors. */
export function judgeAsConfiglet(others: Diagnostic[], roots: string[], levels: RuleLevels): Diagnostic[] {
  const configlet = roots
    .flatMap(lintAsConfiglet)
    .filter(({ severity, rule }) => severity === 'error' || levels[rule] !== 'off');
  const known = new Set(configlet.flatMap(signsOf));
  const warnings = others
    .filter((other) => !signsOf(other).some((sign) => known.has(sign)))
    .map((other): Diagnostic => ({ ...other, severity: 'warning' }));
  return new Diagnostics([...configlet, ...warnings]).list();
}
