export function walkingTime(distance: number, climb: number): string {
  throw new Error('Replace this line with your code');
}
