export interface Boot {
  foot: 'left' | 'right';
  size: number;
  colour?: string;
}

export function countPairs(heap: readonly Boot[]): number {
  // For each style, how many more left boots than right ones have turned up.
  const surplus = new Map<string, number>();
  let matched = 0;
  for (const boot of heap) {
    const style = `${boot.size}/${boot.colour ?? 'green'}`;
    const before = surplus.get(style) ?? 0;
    const after = before + (boot.foot === 'left' ? 1 : -1);
    if (Math.abs(after) < Math.abs(before)) matched++;
    surplus.set(style, after);
  }
  return matched;
}
