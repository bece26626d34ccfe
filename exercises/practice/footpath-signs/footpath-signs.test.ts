import assert from 'node:assert/strict';
import { it } from 'node:test';
import { walkingTime } from './footpath-signs.ts';

it('times a flat walk', () => assert.equal(walkingTime(1600, 0), '20 min'));
it('adds time for the climb', () => assert.equal(walkingTime(1600, 150), '35 min'));
it('rounds up, however small the excess', () => assert.equal(walkingTime(1601, 0), '25 min'));
it('rounds the total, not the parts', () => assert.equal(walkingTime(160, 20), '5 min'));
it('never says less than 5 minutes', () => assert.equal(walkingTime(0, 0), '5 min'));
it('leaves out 0 minutes', () => assert.equal(walkingTime(4000, 100), '1 h'));
it('carries rounding into the hours', () => assert.equal(walkingTime(9400, 0), '2 h'));
it('gives hours and minutes', () => assert.equal(walkingTime(9000, 320), '2 h 25 min'));
