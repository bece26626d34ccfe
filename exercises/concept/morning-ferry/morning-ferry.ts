export const SEATS = 0;

export function freeSeats(adults: number, children: number): number {
  throw new Error('Replace this line with your code');
}

export function fare(adults: number, children: number): number {
  throw new Error('Replace this line with your code');
}

export function change(paid: number, adults: number, children: number): number {
  throw new Error('Replace this line with your code');
}
