import type { Report } from '../diagnostics/diagnostic.ts';
import { getOrCreate } from '../support/maps.ts';

export type Remembered<Key extends object, Value> = WeakMap<Key, { value: Value; faults: Parameters<Report>[] }>;

/**
 * Does `work` once for each `key`, and reports its faults every time. A live preview reads a track again after each
 * edit, and an untouched file is then the same object as before, so what was made of it can be used again.
 */
export function remember<Key extends object, Value>(
  known: Remembered<Key, Value>,
  key: Key,
  report: Report,
  work: (report: Report) => Value,
): Value {
  const { value, faults } = getOrCreate(known, key, () => {
    const found: Parameters<Report>[] = [];
    return { value: work((...fault) => found.push(fault)), faults: found };
  });
  for (const fault of faults) report(...fault);
  return value;
}
