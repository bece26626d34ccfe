export class TooHeavyError extends Error {
  readonly excess: number;

  constructor(excess: number) {
    super();
    throw new Error('Replace this line with your code');
  }
}

export class Lift {
  constructor(limit: number) {
    throw new Error('Replace this line with your code');
  }

  get weight(): number {
    throw new Error('Replace this line with your code');
  }

  load(kilograms: number): void {
    throw new Error('Replace this line with your code');
  }

  unload(): number {
    throw new Error('Replace this line with your code');
  }
}

export function tryLoad(lift: Lift, kilograms: number): string {
  throw new Error('Replace this line with your code');
}
