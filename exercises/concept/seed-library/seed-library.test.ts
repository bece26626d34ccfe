import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { label, newPacket, sowingDepth, take } from './seed-library.ts';

describe('1. Catalogue a packet', () => {
  it('holds the plant and the count', () => assert.deepEqual(newPacket('Kale', 40), { plant: 'Kale', seeds: 40 }));
});

describe('2. Take some seeds', () => {
  it('lowers the count', () => assert.equal(take({ plant: 'Kale', seeds: 40 }, 15).seeds, 25));
  it('stops at 0', () => assert.equal(take({ plant: 'Kale', seeds: 4 }, 15).seeds, 0));
  it('keeps the other properties', () => {
    assert.deepEqual(take({ plant: 'Pea', seeds: 9, depth: 40 }, 1), { plant: 'Pea', seeds: 8, depth: 40 });
  });
  it('leaves the original alone', () => {
    const packet = { plant: 'Kale', seeds: 40 };
    take(packet, 15);
    assert.equal(packet.seeds, 40);
  });
});

describe('3. Advise on sowing', () => {
  it('uses the depth on the packet', () => assert.equal(sowingDepth({ plant: 'Pea', seeds: 9, depth: 40 }), 40));
  it('falls back on 10', () => assert.equal(sowingDepth({ plant: 'Kale', seeds: 40 }), 10));
  it('respects a depth of 0', () => assert.equal(sowingDepth({ plant: 'Poppy', seeds: 200, depth: 0 }), 0));
});

describe('4. Credit the garden', () => {
  const leek = { plant: 'Leek', seeds: 30 };

  it('names the garden', () => {
    assert.equal(label({ ...leek, donor: { name: 'Ishbel', garden: 'Mill Croft' } }), 'Leek from Mill Croft');
  });
  it('copes without a garden', () => {
    assert.equal(label({ ...leek, donor: { name: 'Ishbel' } }), 'Leek from somewhere on Tarnsey');
  });
  it('copes without a donor', () => assert.equal(label(leek), 'Leek from somewhere on Tarnsey'));
});
