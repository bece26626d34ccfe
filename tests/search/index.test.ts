import { chmodSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { buildIndex } from '../../lib/search/build-index.js';
import { digest } from '../../src/support/hash.ts';
import { trackbook } from '../support/cli.ts';
import { makeTrack, scratch, write } from '../support/fixture.ts';
import { record, searchable, trackOf } from '../support/search.ts';

afterEach(() => vi.unstubAllEnvs());

const largeTrack = (first = 'Krill.') =>
  trackOf(
    'Large',
    Array.from({ length: 9 }, (_, n) => record('doc', `Log ${n}`, n ? 'Krill.' : first, 'ballast '.repeat(8000))),
  );
const smallTrack = trackOf('Small', [record('concept', 'Knots', 'Tie them.')]);

function memoryCache() {
  const entries = new Map<string, string>();
  const written: string[] = [];
  return {
    entries,
    written,
    get: (key: string) => JSON.parse(entries.get(key) ?? 'null') ?? undefined,
    set(key: string, value: unknown) {
      written.push(key);
      entries.set(key, JSON.stringify(value));
    },
  };
}

/** Puts a program that fails at once in Pagefind's place. */
function breakPagefind() {
  const program = path.join(write(scratch(), { pagefind: '#!/bin/sh\nexit 1\n' }), 'pagefind');
  chmodSync(program, 0o755);
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', program);
}

describe('a rebuild', () => {
  it('indexes only the part that an edit touched, and gives the bytes of a fresh build', async () => {
    const cache = memoryCache();
    await buildIndex([largeTrack(), smallTrack], cache);
    expect(cache.written.splice(0).length).toBeGreaterThan(3);
    const edited = [largeTrack('Plankton.'), smallTrack];
    expect(await buildIndex(edited, cache)).toEqual(await buildIndex(edited));
    expect(cache.written).toHaveLength(1);
  });

  it('needs no Pagefind when the cache has every part', async () => {
    const cache = memoryCache();
    const first = await buildIndex([smallTrack], cache);
    breakPagefind();
    expect(await buildIndex([smallTrack], cache)).toEqual(first);
    await expect(buildIndex([smallTrack])).rejects.toThrow('Pagefind could not index the site');
  });

  it('is whole when the cache has lost the engine', async () => {
    const cache = memoryCache();
    const first = await buildIndex([smallTrack], cache);
    expect(cache.entries.delete('search engine')).toBe(true);
    expect(await buildIndex([smallTrack], cache)).toEqual(first);
  });
});

it('names every file but the catalogue by its digest', async () => {
  const files: Map<string, string> = await buildIndex([largeTrack(), smallTrack]);
  const others = [...files].filter(([name, content]) => !name.includes(digest(content).slice(0, 16)));
  expect(others.map(([name]) => name)).toEqual(['catalogue.json']);
});

it('builds several indexes at once', async () => {
  const [one, , again] = await Promise.all(
    [[smallTrack], [largeTrack()], [smallTrack]].map((each) => buildIndex(each)),
  );
  expect(one).toEqual(again);
});

it('fails with a message and no stack trace when Pagefind dies', async () => {
  breakPagefind();
  const { status, stderr } = await trackbook('build', makeTrack(), '--out', path.join(scratch(), 'out'), '--no-cache');
  expect([status, stderr]).toEqual([1, expect.stringContaining('Pagefind could not index the site')]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('finds pages in every part of a track', async () => {
  expect((await (await searchable(largeTrack()))('krill')).titles).toHaveLength(9);
});

describe('a site of many tracks', () => {
  let search: Awaited<ReturnType<typeof searchable>>;
  const tracksFetched = (requests: string[]) => requests.filter((file) => file.startsWith('tracks/')).length;
  const tracksOf = (hits: { context: string[] }[]) => hits.map(({ context }) => context[0]);

  beforeAll(async () => {
    const common = (number: number) => trackOf(`T${number}`, [record('doc', 'Notes', 'Closures and knots.')]);
    const special = trackOf('Rower', [record('concept', 'Closures', 'They capture `<|>`, as a 闭包 does.')]);
    search = await searchable(...Array.from({ length: 11 }, (_, number) => common(number)), special);
  });

  it('fetches only the current track, until it is asked for others', async () => {
    const { hits, requests, results } = await search('closures', 't3');
    expect([tracksOf(hits), tracksFetched(requests), results.hasOtherTracks]).toEqual([['T3'], 1, true]);
    await results.searchOtherTracks();
    expect(tracksOf(await results.next())).toEqual(['Rower', 'T0', 'T1']);
  });

  it('starts with the most promising tracks from the home page, and reaches all in the end', async () => {
    const { hits, requests, results } = await search('closures');
    expect([hits[0].title, tracksFetched(requests)]).toEqual(['Closures', 5]);
    while (results.hasOtherTracks) {
      await results.searchOtherTracks();
      hits.push(...(await results.next()));
    }
    expect(new Set(tracksOf(hits)).size).toBe(12);
  });

  it.each(['capturing', 'capt', '<|>', '闭包', '闭', 'closures in rower'])(
    'fetches one track for %s',
    async (query) => {
      const { hits, requests } = await search(query);
      expect([tracksOf(hits), tracksFetched(requests)]).toEqual([['Rower'], 1]);
    },
  );

  it('fetches no track for a word that none has, and corrects a typo', async () => {
    expect(tracksFetched((await search('bollard')).requests)).toBe(0);
    expect((await search('clsoures')).corrected).toBe('closures');
  });

  it('keeps to a chosen track', async () => {
    const { hits, results } = await search('closures', 't3', { track: 't5' });
    expect([tracksOf(hits), results.hasOtherTracks]).toEqual([['T5'], false]);
  });
});
