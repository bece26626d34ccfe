export class TooHeavyError extends Error {
  readonly excess: number;

  constructor(excess: number) {
    super(`${excess} kg over the limit`);
    this.excess = excess;
  }
}

export class Lift {
  readonly #limit: number;
  #weight = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get weight(): number {
    return this.#weight;
  }

  load(kilograms: number): void {
    if (kilograms <= 0) throw new RangeError('A load must weigh something');
    const excess = this.#weight + kilograms - this.#limit;
    if (excess > 0) throw new TooHeavyError(excess);
    this.#weight += kilograms;
  }

  unload(): number {
    const delivered = this.#weight;
    this.#weight = 0;
    return delivered;
  }
}

export function tryLoad(lift: Lift, kilograms: number): string {
  try {
    lift.load(kilograms);
    return 'Loaded';
  } catch (error) {
    if (error instanceof TooHeavyError) return `Take off ${error.excess} kg`;
    throw error;
  }
}
