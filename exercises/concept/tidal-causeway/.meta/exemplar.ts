const ROAD_HEIGHT = 210;

export function depthOnRoad(tide: number): number {
  return Math.max(0, Math.round(tide - ROAD_HEIGHT));
}

export function canWalk(tide: number, rising: boolean): boolean {
  const depth = depthOnRoad(tide);
  return depth === 0 || (depth <= 10 && !rising);
}

export function signText(tide: number): string {
  const depth = depthOnRoad(tide);
  if (depth === 0) return 'OPEN';
  if (depth <= 40) return 'TRACTORS ONLY';
  return 'CLOSED';
}

export function minutesLeft(tide: number, risePerHour: number): number {
  if (tide >= ROAD_HEIGHT) return 0;
  return Math.floor(((ROAD_HEIGHT - tide) * 60) / risePerHour);
}
