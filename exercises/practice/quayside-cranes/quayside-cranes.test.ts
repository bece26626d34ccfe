import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as pause } from 'node:timers/promises';
import { unload } from './quayside-cranes.ts';

/** Starts to unload with lifts that end only when the test says so. */
async function startUnloading(crates: string[], cranes: number) {
  const lifts = new Map<string, { resolve: (result: string) => void; reject: (error: Error) => void }>();
  let outcome: unknown = 'pending';

  unload(crates, cranes, (crate) => new Promise<string>((resolve, reject) => lifts.set(crate, { resolve, reject })))
    .then((results) => (outcome = results))
    .catch((error: unknown) => (outcome = error));
  await pause();

  return {
    started: () => [...lifts.keys()],
    outcome: () => outcome,
    async finish(crate: string) {
      lifts.get(crate)?.resolve(crate.toUpperCase());
      await pause();
    },
    async drop(crate: string) {
      lifts.get(crate)?.reject(new Error(`Dropped ${crate}`));
      await pause();
    },
  };
}

const weigh = async (crate: string) => crate.length;

it('unloads an empty ship', async () => assert.deepEqual(await unload([], 2, weigh), []));
it('lifts every crate', async () => assert.deepEqual(await unload(['flour', 'coal', 'tea'], 2, weigh), [5, 4, 3]));
it('copes with spare cranes', async () => assert.deepEqual(await unload(['tea'], 8, weigh), [3]));

it('uses every crane, and no more', async () => {
  const quay = await startUnloading(['a', 'b', 'c', 'd'], 3);
  assert.deepEqual(quay.started(), ['a', 'b', 'c']);
});

it('starts the next crate as soon as any lift ends', async () => {
  const quay = await startUnloading(['a', 'b', 'c', 'd'], 2);
  await quay.finish('b');
  assert.deepEqual(quay.started(), ['a', 'b', 'c']);
});

it('keeps the results in the order of the crates', async () => {
  const quay = await startUnloading(['a', 'b', 'c'], 2);
  for (const crate of ['b', 'c', 'a']) await quay.finish(crate);
  assert.deepEqual(quay.outcome(), ['A', 'B', 'C']);
});

it('starts nothing after a failure', async () => {
  const quay = await startUnloading(['a', 'b', 'c', 'd'], 2);
  await quay.drop('a');
  await quay.finish('b');
  assert.deepEqual(quay.started(), ['a', 'b']);
});

it('waits for the lifts under way, then rejects with the first error', async () => {
  const quay = await startUnloading(['a', 'b'], 2);
  await quay.drop('b');
  assert.equal(quay.outcome(), 'pending');
  await quay.drop('a');
  assert.deepEqual(quay.outcome(), new Error('Dropped b'));
});

it('refuses an impossible number of cranes', async () => {
  for (const cranes of [0, -1, 1.5, NaN]) await assert.rejects(unload(['tea'], cranes, weigh), RangeError);
});
