import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { canWalk, depthOnRoad, minutesLeft, signText } from './tidal-causeway.ts';

describe('1. Measure the water on the road', () => {
  it('measures from the road', () => assert.equal(depthOnRoad(260), 50));
  it('rounds up to the nearest centimetre', () => assert.equal(depthOnRoad(234.6), 25));
  it('rounds down to the nearest centimetre', () => assert.equal(depthOnRoad(234.4), 24));
  it('is never negative', () => assert.equal(depthOnRoad(150), 0));
});

describe('2. Decide whether walkers may cross', () => {
  it('allows a dry road on a rising tide', () => assert.equal(canWalk(180, true), true));
  it('allows 10 cm on a falling tide', () => assert.equal(canWalk(220, false), true));
  it('refuses 11 cm on a falling tide', () => assert.equal(canWalk(221, false), false));
  it('refuses any water on a rising tide', () => assert.equal(canWalk(211, true), false));
});

describe('3. Choose the message', () => {
  it('is open when dry', () => assert.equal(signText(210), 'OPEN'));
  it('is for tractors at 1 cm', () => assert.equal(signText(211), 'TRACTORS ONLY'));
  it('is for tractors at 40 cm', () => assert.equal(signText(250), 'TRACTORS ONLY'));
  it('is closed at 41 cm', () => assert.equal(signText(251), 'CLOSED'));
});

describe('4. Count down to the flood', () => {
  it('turns hours into minutes', () => assert.equal(minutesLeft(110, 50), 120));
  it('rounds down', () => assert.equal(minutesLeft(160, 45), 66));
  it('is 0 once the road is wet', () => assert.equal(minutesLeft(230, 45), 0));
});
