import assert from 'node:assert/strict';
import { it } from 'node:test';
import { radioCheck } from './hello-world.ts';

it('comes through loud and clear', () => assert.equal(radioCheck(), 'Hello, World!'));
