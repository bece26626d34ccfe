import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type Call, channelName, isPriority, logLine, priority } from './harbour-radio.ts';

const arrival: Call = { kind: 'arrival', boat: 'Tern', berth: 4 };
const help: Call = { kind: 'help', boat: 'Skua', aboard: 3 };

describe('1. Name a channel', () => {
  it('writes a number after CH', () => assert.equal(channelName(16), 'CH16'));
  it('fills a number out to two digits', () => assert.equal(channelName(6), 'CH06'));
  it('writes a name in capitals', () => assert.equal(channelName('marina'), 'MARINA'));
  it('takes digits in a string for a name', () => assert.equal(channelName('8'), '8'));
});

describe('2. Write up a call', () => {
  it('logs an arrival', () => assert.equal(logLine(arrival), 'Tern to berth 4'));
  it('logs the weather', () => assert.equal(logLine({ kind: 'weather', knots: 22 }), 'Wind 22 knots'));
  it('logs a call for help', () => assert.equal(logLine(help), 'HELP Skua, 3 aboard'));
});

describe('3. Rate a call', () => {
  it('rates a call for help urgent', () => assert.equal(priority(help), 'urgent'));
  it('rates 34 knots a warning', () => assert.equal(priority({ kind: 'weather', knots: 34 }), 'warning'));
  it('rates 33 knots routine', () => assert.equal(priority({ kind: 'weather', knots: 33 }), 'routine'));
  it('rates an arrival routine', () => assert.equal(priority(arrival), 'routine'));
});

describe('4. Check a saved setting', () => {
  it('accepts each priority', () => {
    for (const value of ['routine', 'warning', 'urgent']) assert.equal(isPriority(value), true);
  });
  it('refuses other strings', () => {
    for (const value of ['whenever', 'URGENT', '']) assert.equal(isPriority(value), false);
  });
  it('refuses other types', () => {
    for (const value of [3, null, undefined, ['urgent']]) assert.equal(isPriority(value), false);
  });
});
