export function longestDrySpell(rainfall: readonly number[]): number {
  throw new Error('Replace this line with your code');
}
