import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { busiestNight, changes, lastWeek, totalShips } from './lighthouse-log.ts';

describe('1. Show the past week', () => {
  it('takes the last seven', () => assert.deepEqual(lastWeek([9, 9, 1, 2, 3, 4, 5, 6, 7]), [1, 2, 3, 4, 5, 6, 7]));
  it('takes all of a short log', () => assert.deepEqual(lastWeek([4, 2, 0, 1, 3]), [4, 2, 0, 1, 3]));
  it('leaves the log alone', () => {
    const log = [1, 2, 3];
    lastWeek(log);
    assert.deepEqual(log, [1, 2, 3]);
  });
});

describe('2. Count the ships', () => {
  it('adds up the nights', () => assert.equal(totalShips([3, 0, 5]), 8));
  it('is 0 for an empty log', () => assert.equal(totalShips([]), 0));
});

describe('3. Find the busiest night', () => {
  it('can be the last night', () => assert.equal(busiestNight([3, 1, 4]), 2));
  it('is the earliest in a tie', () => assert.equal(busiestNight([3, 8, 0, 8]), 1));
  it('is the first when no ship came', () => assert.equal(busiestNight([0, 0]), 0));
  it('is -1 for an empty log', () => assert.equal(busiestNight([]), -1));
});

describe('4. Show the changes', () => {
  it('shows rises and falls', () => assert.deepEqual(changes([3, 8, 0, 0]), [5, -8, 0]));
  it('has none for one night', () => assert.deepEqual(changes([6]), []));
  it('has none for an empty log', () => assert.deepEqual(changes([]), []));
});
