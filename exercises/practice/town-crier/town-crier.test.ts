import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Crier } from './town-crier.ts';

interface News {
  ferryLate: number;
  lostDog: string;
}

const ignore = () => {};

it('calls nobody when nobody listens', () => assert.equal(new Crier<News>().announce('ferryLate', 5), 0));

it('passes on the news, with its type', () => {
  const crier = new Crier<News>();
  const heard: number[] = [];
  crier.listen('ferryLate', (minutes) => heard.push(minutes));
  crier.announce('ferryLate', 5);
  crier.announce('ferryLate', 20);
  assert.deepEqual(heard, [5, 20]);
});

it('keeps topics and criers apart', () => {
  const crier = new Crier<News>();
  crier.listen('ferryLate', ignore);
  assert.equal(crier.announce('lostDog', 'Bosun'), 0);
  assert.equal(new Crier<News>().announce('ferryLate', 5), 0);
});

it('calls listeners in order, and counts them', () => {
  const crier = new Crier<News>();
  const heard: string[] = [];
  crier.listen('lostDog', (name) => heard.push(`Shop: ${name}`));
  crier.listen('lostDog', (name) => heard.push(`Inn: ${name}`));
  assert.equal(crier.announce('lostDog', 'Bosun'), 2);
  assert.deepEqual(heard, ['Shop: Bosun', 'Inn: Bosun']);
});

it('cancels one subscription only, however often it is asked', () => {
  const crier = new Crier<News>();
  const stop = crier.listen('ferryLate', ignore);
  crier.listen('ferryLate', ignore);
  assert.equal(crier.announce('ferryLate', 5), 2);
  stop();
  stop();
  assert.equal(crier.announce('ferryLate', 5), 1);
});

it('still reaches a listener who is cancelled during the announcement', () => {
  const crier = new Crier<News>();
  const heard: number[] = [];
  crier.listen('ferryLate', () => stop());
  const stop = crier.listen('ferryLate', (minutes) => heard.push(minutes));
  crier.announce('ferryLate', 5);
  crier.announce('ferryLate', 20);
  assert.deepEqual(heard, [5]);
});

it('does not reach a listener who joins during the announcement', () => {
  const crier = new Crier<News>();
  const heard: number[] = [];
  crier.listen('ferryLate', () => crier.listen('ferryLate', (minutes) => heard.push(minutes)));
  assert.equal(crier.announce('ferryLate', 5), 1);
  assert.deepEqual(heard, []);
});

// Never called: each of these lines must be refused by the compiler.
export function mistakes(crier: Crier<News>): void {
  // @ts-expect-error There is no such topic.
  crier.listen('gossip', ignore);
  // @ts-expect-error A delay is a number.
  crier.announce('ferryLate', 'very');
  // @ts-expect-error The news of a lost dog is a string.
  crier.listen('lostDog', (name: number) => name);
}
