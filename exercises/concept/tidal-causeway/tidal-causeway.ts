export function depthOnRoad(tide: number): number {
  throw new Error('Replace this line with your code');
}

export function canWalk(tide: number, rising: boolean): boolean {
  throw new Error('Replace this line with your code');
}

export function signText(tide: number): string {
  throw new Error('Replace this line with your code');
}

export function minutesLeft(tide: number, risePerHour: number): number {
  throw new Error('Replace this line with your code');
}
