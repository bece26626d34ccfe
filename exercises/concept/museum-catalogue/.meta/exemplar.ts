export function rotate<T>(items: readonly T[]): T[] {
  return [...items.slice(1), ...items.slice(0, 1)];
}

export function oldest<T extends { year: number }>(records: readonly T[]): T | undefined {
  let earliest: T | undefined;
  for (const record of records) {
    if (earliest === undefined || record.year < earliest.year) earliest = record;
  }
  return earliest;
}

export function column<T, K extends keyof T>(records: readonly T[], key: K): T[K][] {
  return records.map((record) => record[key]);
}

export type Corrections<T> = { [K in keyof T]?: T[K] };

export function amend<T>(record: T, corrections: Corrections<T>): T {
  return { ...record, ...corrections };
}
