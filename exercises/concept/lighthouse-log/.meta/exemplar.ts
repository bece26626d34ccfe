export function lastWeek(log: readonly number[]): number[] {
  return log.slice(-7);
}

export function totalShips(log: readonly number[]): number {
  let total = 0;
  for (const ships of log) {
    total += ships;
  }
  return total;
}

export function busiestNight(log: readonly number[]): number {
  if (log.length === 0) return -1;
  let busiest = 0;
  for (let night = 1; night < log.length; night++) {
    if (log[night] > log[busiest]) busiest = night;
  }
  return busiest;
}

export function changes(log: readonly number[]): number[] {
  const differences: number[] = [];
  for (let night = 1; night < log.length; night++) {
    differences.push(log[night] - log[night - 1]);
  }
  return differences;
}
