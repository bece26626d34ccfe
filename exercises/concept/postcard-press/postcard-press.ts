export type Filter = (shade: number) => number;

export function develop(picture: readonly number[], filter: Filter): number[] {
  throw new Error('Replace this line with your code');
}

export function brighten(amount: number): Filter {
  throw new Error('Replace this line with your code');
}

export function chain(filters: readonly Filter[]): Filter {
  throw new Error('Replace this line with your code');
}

export function inkMeter(): (picture: readonly number[]) => number {
  throw new Error('Replace this line with your code');
}
