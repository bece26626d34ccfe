export function rotate(items: readonly unknown[]): unknown[] {
  throw new Error('Replace this line with your code');
}

export function oldest(records: readonly unknown[]): unknown {
  throw new Error('Replace this line with your code');
}

export function column(records: readonly unknown[], key: unknown): unknown[] {
  throw new Error('Replace this line with your code');
}

export type Corrections<T> = unknown;

export function amend<T>(record: T, corrections: Corrections<T>): unknown {
  throw new Error('Replace this line with your code');
}
