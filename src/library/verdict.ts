import { type Diagnostic, toReported } from '../diagnostics/diagnostic.ts';
import type { Verdict } from './types.ts';

export function verdictOf(details: Diagnostic[], fails: (diagnostic: Diagnostic) => boolean): Verdict {
  return { ok: !details.some(fails), diagnostics: details.map(toReported), details };
}
