import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BadMessageError, decode } from './buoy-messages.ts';

function assertRefused(text: string, message: string): void {
  assert.throws(() => decode(text), BadMessageError);
  assert.throws(() => decode(text), { message });
}

describe('good messages', () => {
  it('reads a wave', () => assert.deepEqual(decode('{"kind":"wave","metres":2.5}'), { kind: 'wave', metres: 2.5 }));
  it('reads a flat sea', () => assert.deepEqual(decode('{"kind":"wave","metres":0}'), { kind: 'wave', metres: 0 }));
  it('reads a full battery', () => {
    assert.deepEqual(decode('{"kind":"battery","percent":100}'), { kind: 'battery', percent: 100 });
  });
  it('reads a fault', () => {
    assert.deepEqual(decode('{"kind":"fault","part":"lamp"}'), { kind: 'fault', part: 'lamp' });
  });
  it('fills in an absent or null part', () => {
    assert.deepEqual(decode('{"kind":"fault"}'), { kind: 'fault', part: 'unknown' });
    assert.deepEqual(decode('{"kind":"fault","part":null}'), { kind: 'fault', part: 'unknown' });
  });
  it('drops further properties', () => {
    assert.deepEqual(decode('{"kind":"wave","metres":1,"zz":1}'), { kind: 'wave', metres: 1 });
  });
});

describe('bad messages', () => {
  it('refuses broken JSON', () => assertRefused('{"kind":', 'Not JSON'));
  it('keeps the cause', () => {
    assert.throws(
      () => decode('~~~'),
      (error) => error instanceof BadMessageError && error.cause instanceof SyntaxError,
    );
  });
  it('refuses what is not an object', () => {
    for (const text of ['null', '7', '"wave"', '[]']) assertRefused(text, 'Unknown kind');
  });
  it('refuses another kind', () => assertRefused('{"kind":"whale"}', 'Unknown kind'));
  it('refuses a missing height', () => assertRefused('{"kind":"wave"}', 'Bad metres'));
  it('refuses a height in a string', () => assertRefused('{"kind":"wave","metres":"2"}', 'Bad metres'));
  it('refuses a negative height', () => assertRefused('{"kind":"wave","metres":-1}', 'Bad metres'));
  it('refuses an overfull battery', () => assertRefused('{"kind":"battery","percent":101}', 'Bad percent'));
  it('refuses a part that is not a string', () => assertRefused('{"kind":"fault","part":0}', 'Bad part'));
});
