export type Reading =
  { kind: 'wave'; metres: number } | { kind: 'battery'; percent: number } | { kind: 'fault'; part: string };

export class BadMessageError extends Error {}

export function decode(text: string): Reading {
  throw new Error('Replace this line with your code');
}
