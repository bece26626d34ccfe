import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { change, fare, freeSeats, SEATS } from './morning-ferry.ts';

describe('1. Record the number of seats', () => {
  it('is 48', () => assert.equal(SEATS, 48));
});

describe('2. Count the free seats', () => {
  it('has every seat free on an empty ferry', () => assert.equal(freeSeats(0, 0), 48));
  it('seats adults and children alike', () => assert.equal(freeSeats(30, 8), 10));
  it('has none free on a full ferry', () => assert.equal(freeSeats(40, 8), 0));
});

describe('3. Work out a fare', () => {
  it('charges an adult 6', () => assert.equal(fare(1, 0), 6));
  it('charges a child 2', () => assert.equal(fare(0, 1), 2));
  it('adds up a family', () => assert.equal(fare(2, 3), 18));
});

describe('4. Give change', () => {
  it('returns what is left over', () => assert.equal(change(50, 2, 3), 32));
  it('returns nothing for the exact fare', () => assert.equal(change(8, 1, 1), 0));
});
