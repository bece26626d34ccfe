import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { brighten, chain, develop, type Filter, inkMeter } from './postcard-press.ts';

const invert: Filter = (shade) => 255 - shade;
const halve: Filter = (shade) => shade / 2;

describe('1. Apply a filter', () => {
  it('changes every shade', () => assert.deepEqual(develop([0, 100, 255], invert), [255, 155, 0]));
  it('leaves the original alone', () => {
    const picture = [10, 20];
    develop(picture, halve);
    assert.deepEqual(picture, [10, 20]);
  });
});

describe('2. Make a filter to order', () => {
  it('adds the amount', () => assert.equal(brighten(60)(100), 160));
  it('stops at white', () => assert.equal(brighten(60)(240), 255));
  it('stops at black', () => assert.equal(brighten(-60)(20), 0));
});

describe('3. Chain filters', () => {
  it('goes from first to last', () => assert.equal(chain([invert, halve])(55), 100));
  it('changes nothing with no filters', () => assert.equal(chain([])(55), 55));
  it('can be used again', () => {
    const quarter = chain([halve, halve]);
    assert.deepEqual([quarter(200), quarter(40)], [50, 10]);
  });
});

describe('4. Meter the ink', () => {
  it('keeps a running total', () => {
    const meter = inkMeter();
    assert.deepEqual([meter([255, 250]), meter([245])], [5, 15]);
  });
  it('keeps meters apart', () => {
    const first = inkMeter();
    const second = inkMeter();
    first([0]);
    assert.equal(second([254]), 1);
  });
});
