import assert from 'node:assert/strict';
import { it } from 'node:test';
import { longestDrySpell } from './dry-spell.ts';

it('is 0 with no records', () => assert.equal(longestDrySpell([]), 0));
it('is 0 when it always rains', () => assert.equal(longestDrySpell([7, 22, 3]), 0));
it('counts every day when it never rains', () => assert.equal(longestDrySpell([0, 0, 0, 0]), 4));
it('takes less than 1 mm for dry', () => assert.equal(longestDrySpell([0.9, 0.2]), 2));
it('takes exactly 1 mm for wet', () => assert.equal(longestDrySpell([0, 1, 0]), 1));
it('finds a spell at the start', () => assert.equal(longestDrySpell([0, 0, 5, 0]), 2));
it('finds a spell in the middle', () => assert.equal(longestDrySpell([4, 0, 0.5, 0, 12, 0, 0]), 3));
it('finds a spell that has not ended', () => assert.equal(longestDrySpell([0, 5, 0, 0, 0]), 3));
