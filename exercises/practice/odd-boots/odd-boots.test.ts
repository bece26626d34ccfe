import assert from 'node:assert/strict';
import { it } from 'node:test';
import { type Boot, countPairs } from './odd-boots.ts';

const left: Boot = { foot: 'left', size: 42 };
const right: Boot = { foot: 'right', size: 42 };

it('finds none in an empty porch', () => assert.equal(countPairs([]), 0));
it('pairs a left with a right', () => assert.equal(countPairs([left, right]), 1));
it('pairs them in either order', () => assert.equal(countPairs([right, left]), 1));
it('does not pair two left boots', () => assert.equal(countPairs([left, left]), 0));
it('does not mix sizes', () => assert.equal(countPairs([left, { ...right, size: 43 }]), 0));
it('does not mix colours', () => assert.equal(countPairs([left, { ...right, colour: 'yellow' }]), 0));
it('takes no colour for green', () => assert.equal(countPairs([left, { ...right, colour: 'green' }]), 1));
it('uses each boot once', () => assert.equal(countPairs([left, right, right, right, left]), 2));

it('sorts out a mixed heap', () => {
  const red = { size: 30, colour: 'red' };
  assert.equal(countPairs([{ ...left, ...red }, right, { ...left, size: 39 }, { ...right, ...red }, left]), 2);
});

it('leaves the heap as it was', () => {
  const heap = [{ ...right }, { ...left }];
  countPairs(heap);
  assert.deepEqual(heap, [right, left]);
});
