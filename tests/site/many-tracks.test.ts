import { expect, it } from 'vitest';
import { makeTrack } from '../support/fixture.ts';
import { openSite, withTag } from '../support/site.ts';

const trackNamed = (language: string, more = {}) =>
  makeTrack({ 'content/welcome.md': undefined }, (config) =>
    Object.assign(config, { language, slug: language.toLowerCase().replace('é', 'e'), ...more }),
  );

async function elsewhereAmong(names: string[]) {
  const site = await openSite({ tracks: ['Sailor', ...names].map((name) => trackNamed(name)) });
  const page = await site.page('/tracks/sailor/concepts/knots/');
  const { inside } = page.find(({ attributes }) => attributes['aria-label'] === 'In other tracks')!;
  return ['a', 'summary'].map((tag) => withTag(inside, tag).map(({ text }) => text));
}

it('sorts "In other tracks" by name, whatever the case or accent', async () => {
  expect(await elsewhereAmong(['Zig', 'jq', 'Élan', 'Ada'])).toEqual([['Ada', 'Élan', 'jq', 'Zig'], []]);
});

it('folds a long list of other tracks, and keeps every link', async () => {
  expect(await elsewhereAmong([...'KJIHGFEDCBA'])).toEqual([[...'ABCDEFGHIJK'], ['In 11 other tracks']]);
});

it('keeps the cards short, and offers only well-formed tags', async () => {
  const tracks = [
    trackNamed('Ada', { blurb: 'Very long. '.repeat(40), tags: ['runtime/jvm', 7, 'a b', 'used_for/web_development'] }),
    trackNamed('Zig', { tags: 'none' }),
  ];
  const { tracks: cards, tagGroups } = (await openSite({ tracks })).record('/');
  expect(cards[0].description.length).toBeLessThanOrEqual(140);
  expect(tagGroups).toEqual([
    { title: 'Runtime', tags: [{ tag: 'runtime/jvm', title: 'JVM' }] },
    { title: 'Used For', tags: [{ tag: 'used_for/web_development', title: 'Web Development' }] },
  ]);
});
