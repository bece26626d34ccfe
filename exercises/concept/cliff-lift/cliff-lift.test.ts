import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Lift, TooHeavyError, tryLoad } from './cliff-lift.ts';

describe('1. Build the lift', () => {
  it('starts empty', () => assert.equal(new Lift(300).weight, 0));
});

describe('2. Load and unload', () => {
  it('adds loads together', () => {
    const lift = new Lift(300);
    lift.load(120);
    lift.load(60);
    assert.equal(lift.weight, 180);
  });
  it('hands over the load and is empty again', () => {
    const lift = new Lift(300);
    lift.load(120);
    assert.equal(lift.unload(), 120);
    assert.equal(lift.weight, 0);
  });
  it('keeps lifts apart', () => {
    const other = new Lift(300);
    new Lift(300).load(120);
    assert.equal(other.weight, 0);
  });
});

describe('3. Refuse a bad load', () => {
  it('refuses 0 or less', () => {
    assert.throws(() => new Lift(300).load(0), RangeError);
    assert.throws(() => new Lift(300).load(-5), RangeError);
  });
  it('refuses an overload', () => assert.throws(() => new Lift(300).load(301), TooHeavyError));
  it('says how much is too much, and keeps its weight', () => {
    const lift = new Lift(300);
    lift.load(280);
    assert.throws(() => lift.load(45), { excess: 25, message: '25 kg over the limit' });
    assert.equal(lift.weight, 280);
  });
  it('accepts exactly the limit', () => {
    const lift = new Lift(300);
    lift.load(300);
    assert.equal(lift.weight, 300);
  });
});

describe('4. Tell the porter', () => {
  it('loads what fits', () => {
    const lift = new Lift(300);
    assert.equal(tryLoad(lift, 280), 'Loaded');
    assert.equal(lift.weight, 280);
  });
  it('says what to take off', () => assert.equal(tryLoad(new Lift(100), 130), 'Take off 30 kg'));
  it('lets other errors through', () => assert.throws(() => tryLoad(new Lift(100), -1), RangeError));
});
