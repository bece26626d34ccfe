const SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A word for each number, and a short one for a small number. */
function wordAt(rank: number): string {
  const rest = Math.floor(rank / SYLLABLES.length);
  return SYLLABLES[rank % SYLLABLES.length] + (rest > 0 ? wordAt(rest) : 'n');
}

/** Seeded choices, so that every run measures the same track. */
export class Random {
  #state = 1;
  readonly #vocabulary: number;

  constructor(vocabulary: number) {
    this.#vocabulary = vocabulary;
  }

  /** Park and Miller's generator, between 0 and 1. */
  #next(): number {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state / 2147483647;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.#next() * (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new Error('There is nothing to pick from.');
    return item;
  }

  /** Up to `count` different items. */
  some<T>(items: readonly T[], count: number): T[] {
    return items.length === 0 ? [] : [...new Set(times(count, () => this.pick(items)))];
  }

  /** Frequencies follow Zipf's law, as in real prose, since they decide the cost of the search index. */
  word(): string {
    return wordAt(Math.floor(this.#vocabulary ** this.#next()));
  }

  words(least: number, most: number): string {
    return times(this.between(least, most), () => this.word()).join(' ');
  }

  uuid(): string {
    const hex = (length: number): string => times(length, () => this.between(0, 15).toString(16)).join('');
    return `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`;
  }
}
