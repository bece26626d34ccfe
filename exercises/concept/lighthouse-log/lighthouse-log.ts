export function lastWeek(log: readonly number[]): number[] {
  throw new Error('Replace this line with your code');
}

export function totalShips(log: readonly number[]): number {
  throw new Error('Replace this line with your code');
}

export function busiestNight(log: readonly number[]): number {
  throw new Error('Replace this line with your code');
}

export function changes(log: readonly number[]): number[] {
  throw new Error('Replace this line with your code');
}
