export interface Boot {
  foot: 'left' | 'right';
  size: number;
  colour?: string;
}

export function countPairs(heap: readonly Boot[]): number {
  throw new Error('Replace this line with your code');
}
