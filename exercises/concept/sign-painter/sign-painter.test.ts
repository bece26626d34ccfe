import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { priceLine, registration, tidyName, wording } from './sign-painter.ts';

describe('1. Tidy a name', () => {
  it('gives a capital first letter', () => assert.equal(tidyName('tern'), 'Tern'));
  it('makes the rest small', () => assert.equal(tidyName('SKUA'), 'Skua'));
  it('drops the outer spaces', () => assert.equal(tidyName('  pUFFIN '), 'Puffin'));
  it('leaves nothing of a blank name', () => assert.equal(tidyName('  '), ''));
});

describe('2. Make a registration mark', () => {
  it('joins the port and the number', () => assert.equal(registration('Westhaven', 412), 'WE-412'));
  it('fills a short number with zeros', () => assert.equal(registration('Tarnsey', 7), 'TA-007'));
});

describe('3. Read an order', () => {
  it('takes the words after the colon', () => assert.equal(wording('blue:Slipway'), 'Slipway'));
  it('drops the outer spaces', () => assert.equal(wording('red: No mooring '), 'No mooring'));
  it('keeps a later colon', () => assert.equal(wording('white: Opens 9:30'), 'Opens 9:30'));
});

describe('4. Lay out a price list', () => {
  it('fills the gap with dots', () => assert.equal(priceLine('Haddock', '9.50', 16), 'Haddock.....9.50'));
  it('allows for a longer price', () => assert.equal(priceLine('Lobster', '24.00', 16), 'Lobster....24.00'));
  it('adds no dots to an exact fit', () => assert.equal(priceLine('Peas', '1.20', 8), 'Peas1.20'));
});
