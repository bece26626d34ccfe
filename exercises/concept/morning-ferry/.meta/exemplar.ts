export const SEATS = 48;

const ADULT_FARE = 6;
const CHILD_FARE = 2;

export function freeSeats(adults: number, children: number): number {
  return SEATS - adults - children;
}

export function fare(adults: number, children: number): number {
  return adults * ADULT_FARE + children * CHILD_FARE;
}

export function change(paid: number, adults: number, children: number): number {
  return paid - fare(adults, children);
}
