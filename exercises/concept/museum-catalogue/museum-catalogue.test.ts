import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { amend, column, type Corrections, oldest, rotate } from './museum-catalogue.ts';

// The annotations in this file are tests too: the compiler checks your signatures against them.

interface Bell {
  ship: string;
  year: number;
}

const petrel: Bell = { ship: 'Petrel', year: 1902 };
const alma: Bell = { ship: 'Alma', year: 1871 };

describe('1. Rotate a display', () => {
  it('moves the first to the end', () => {
    const spoons: string[] = rotate(['silver', 'horn', 'tin']);
    assert.deepEqual(spoons, ['horn', 'tin', 'silver']);
  });
  it('makes a new array, of any type', () => {
    const before = [petrel, alma];
    const after: Bell[] = rotate(before);
    assert.deepEqual(after, [alma, petrel]);
    assert.deepEqual(before, [petrel, alma]);
  });
  it('leaves an empty cabinet empty', () => assert.deepEqual(rotate([]), []));
});

describe('2. Find the oldest', () => {
  it('returns the whole record', () => {
    const bell: Bell | undefined = oldest([petrel, alma]);
    assert.equal(bell, alma);
  });
  it('prefers the first in a tie', () => assert.equal(oldest([alma, { ship: 'Hope', year: 1871 }]), alma));
  it('finds nothing among no records', () => assert.equal(oldest([]), undefined));
});

describe('3. List one column', () => {
  it('lists strings', () => {
    const ships: string[] = column([petrel, alma], 'ship');
    assert.deepEqual(ships, ['Petrel', 'Alma']);
  });
  it('lists numbers', () => {
    const years: number[] = column([petrel, alma], 'year');
    assert.deepEqual(years, [1902, 1871]);
  });
});

describe('4. Correct a record', () => {
  it('changes only what is corrected', () => {
    const corrections: Corrections<Bell> = { year: 1817 };
    const bell: Bell = amend(alma, corrections);
    assert.deepEqual(bell, { ship: 'Alma', year: 1817 });
  });
  it('leaves the original alone', () => {
    amend(petrel, { ship: 'Fulmar' });
    assert.equal(petrel.ship, 'Petrel');
  });
});

// Never called: each of these lines must be refused by the compiler.
export function mistakes(): void {
  // @ts-expect-error A record without a year has no age.
  oldest([{ ship: 'Hope' }]);
  // @ts-expect-error A bell has no such property.
  column([alma], 'weight');
  // @ts-expect-error A year is a number.
  amend(alma, { year: 'long ago' });
}
