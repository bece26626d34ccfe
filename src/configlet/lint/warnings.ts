// What configlet warns of, and `check` does not.
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { DataFile } from '../../track/json.ts';
import type { TrackConfig } from './schemas.ts';

const MOST_PRACTICE = 10;

export function warnOfConfig({ exercises, files = {} }: TrackConfig, data: DataFile, report: Report): void {
  const uses = exercises.practice.flatMap(({ practices }, entry) =>
    practices.map((concept, index) => ({ concept, keys: ['exercises', 'practice', entry, 'practices', index] })),
  );
  for (const [concept, same] of Map.groupBy(uses, (use) => use.concept)) {
    const firstTooMany = same[MOST_PRACTICE];
    if (!firstTooMany) continue;
    const message = `More than ${MOST_PRACTICE} exercises practise "${concept}".`;
    const hint = `Keep it in the ${MOST_PRACTICE} that practise it best.`;
    report('overpractised-concept', data.placeOf(firstTooMany.keys), message, hint);
  }

  for (const [role, patterns = []] of Object.entries(files)) {
    for (const [index, pattern] of patterns.entries()) {
      if (!pattern?.includes('%{') || pattern.includes('}')) continue;
      const message = 'This pattern opens a placeholder, and never closes it.';
      report('invalid-value', data.placeOf(['files', role, index]), message, 'End the placeholder with "}".');
    }
  }
}
