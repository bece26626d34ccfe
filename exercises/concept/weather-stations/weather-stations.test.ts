import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type Ask, insist, report, strongestWind, windOrNothing } from './weather-stations.ts';

const winds: Record<string, number | undefined> = { Beacon: 18, Ness: 31, Glen: 0 };

const ask: Ask = async (station) => {
  const wind = winds[station];
  if (wind === undefined) throw new Error('Static');
  return wind;
};

function flakyRadio(failures: number) {
  const radio = {
    calls: 0,
    ask: async (station: string) => {
      radio.calls++;
      if (radio.calls <= failures) throw new Error(`Failure ${radio.calls}`);
      return ask(station);
    },
  };
  return radio;
}

describe('1. Ask one station', () => {
  it('reports the wind', async () => assert.equal(await report('Beacon', ask), 'Beacon: 18 knots'));
  it('lets an error through', () => assert.rejects(report('Stack', ask), { message: 'Static' }));
});

describe('2. Put up with silence', () => {
  it('gives the wind', async () => assert.equal(await windOrNothing('Ness', ask), 31));
  it('gives undefined for silence', async () => assert.equal(await windOrNothing('Stack', ask), undefined));
});

describe('3. Ask them all at once', () => {
  it('gives the highest', async () => assert.equal(await strongestWind(['Beacon', 'Ness', 'Glen'], ask), 31));
  it('ignores a silent station', async () => assert.equal(await strongestWind(['Stack', 'Glen'], ask), 0));
  it('gives undefined if none answers', async () => assert.equal(await strongestWind(['Stack'], ask), undefined));
  it('calls every station before any has answered', async () => {
    const events: string[] = [];
    await strongestWind(['Beacon', 'Ness'], async () => {
      events.push('call');
      await new Promise((resolve) => setTimeout(resolve, 1));
      events.push('answer');
      return 5;
    });
    assert.deepEqual(events, ['call', 'call', 'answer', 'answer']);
  });
});

describe('4. Keep trying', () => {
  it('stops at the first answer, even a calm', async () => {
    const radio = flakyRadio(1);
    assert.equal(await insist('Glen', radio.ask, 5), 0);
    assert.equal(radio.calls, 2);
  });
  it('can succeed at the last attempt', async () => assert.equal(await insist('Ness', flakyRadio(2).ask, 3), 31));
  it('rejects with the last error', () => {
    return assert.rejects(insist('Ness', flakyRadio(9).ask, 3), { message: 'Failure 3' });
  });
});
