import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { planSyllabus } from '../../src/graph/syllabus.ts';
import { siteWith, valuesOf } from '../support/site.ts';

const SYLLABUS = '/tracks/sailor/concepts/';
const edgesOf = (page) =>
  page
    .filter(({ attributes }) => attributes['data-from'])
    .map(({ attributes }) => `${attributes['data-from']}>${attributes['data-to']}`);

it('groups what one exercise teaches, drops implied edges, and shows untaught concepts', async () => {
  const page = await (await siteWith()).page(SYLLABUS);
  expect(edgesOf(page)).toEqual(['knots>sails', 'knots>charts', 'sails>voyages', 'charts>voyages']);
  expect(valuesOf(page, 'data-concept')).toEqual(['knots', 'sails', 'tides', 'charts', 'voyages', 'flags']);
});

it('draws a cycle, and names its path', async () => {
  const site = await siteWith({}, (config) => config.exercises.concept[1].prerequisites.push('charts'));
  expect(site.diagnostics).toMatchObject([
    { rule: 'prerequisite-cycle', message: expect.stringMatching(/mooring.*needs plotting.*needs mooring/) },
  ]);
  expect(edgesOf(await site.page(SYLLABUS))).toEqual(expect.arrayContaining(['knots>charts', 'charts>knots']));
});

it('takes the edges from a Mermaid flow when no exercise teaches', async () => {
  const flow =
    '```mermaid\nerDiagram\n"Knots" ||--|| Sails : ""\nSails ||..|| "To come" : ""\n"To come" ||--|| Voyages : ""\n```\n';
  const site = await siteWith({ 'concepts/README.md': flow }, (config) => (config.exercises.concept = []));
  expect(edgesOf(await site.page(SYLLABUS))).toEqual(['knots>sails', 'sails>voyages']);
});

it('has no syllabus, and no link to one, without concepts', async () => {
  const site = await siteWith({}, (config) =>
    Object.assign(config, { concepts: [], exercises: { practice: config.exercises.practice } }),
  );
  expect(site.paths).not.toContain(SYLLABUS);
  expect(await site.file('/')).not.toContain(SYLLABUS);
});

it('gives the reading order alone when the map would be too large', async () => {
  const slugs = Array.from({ length: 64 }, (_, index) => `c${index}`);
  const lessons = slugs.map((slug, index) => ({
    slug,
    concepts: [slug],
    prerequisites: index < 32 ? [] : slugs.slice(0, 32),
  }));
  const site = await siteWith({}, (config) => (config.exercises.concept = lessons));
  const page = await site.page(SYLLABUS);
  expect([site.rules.includes('limit-exceeded'), edgesOf(page)]).toEqual([true, []]);
  expect(valuesOf(page, 'href')).toContain('/tracks/sailor/exercises/c63/');
});

function closure(pairs: string[][]) {
  const reach = new Set(pairs.map((pair) => pair.join('>')));
  for (const known of reach)
    for (const [from, to] of pairs) if (known.endsWith(`>${from}`)) reach.add(`${known.split('>')[0]}>${to}`);
  return [...reach].sort();
}

it('keeps every prerequisite reachable on the map, and ahead in the reading order', () =>
  fc.assert(
    fc.property(
      fc.array(fc.uniqueArray(fc.nat(9), { maxLength: 4 }), { minLength: 10, maxLength: 10 }),
      fc.boolean(),
      (lists, acyclic) => {
        const needs = lists.map((list, own) => list.filter((other) => !acyclic || other > own));
        const exercises = needs.map((list, own) => ({
          teaches: [{ value: `c${own}` }],
          needs: list.map((other) => ({ value: `c${other}` })),
        }));
        const { lessons, edges, cycles } = planSyllabus({ concepts: [], exercises }, false);
        const drawn = edges.map(({ from, to }) => [lessons[from].concepts[0], lessons[to].concepts[0]]);
        const wanted = closure(needs.flatMap((list, own) => list.map((other) => [`c${other}`, `c${own}`])));
        expect(closure(drawn)).toEqual(wanted);
        expect(cycles.length > 0).toBe(wanted.some((pair) => /^(c\d)>\1$/.test(pair)));
        if (cycles.length === 0) expect(edges.filter(({ from, to }) => from >= to)).toEqual([]);
      },
    ),
    { seed: 20_261, numRuns: 300 },
  ));
