import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { centre } from '../../src/graph/centre.ts';
import { assignLanes } from '../../src/graph/lanes.ts';
import { layOut } from '../../src/graph/layout.ts';
import { boxWidthFor, labelHeight } from '../../src/site/map-labels.ts';

/** Each lesson but the first needs one or two earlier ones. */
const syllabuses = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 12 }).map((needs) => ({
  count: needs.length + 1,
  edges: needs.flatMap((pair, at) => [...new Set(pair.map((n) => n % (at + 1)))].map((from) => ({ from, to: at + 1 }))),
}));

it('never puts a dot on the line of a lesson that it does not lead from', () =>
  fc.assert(
    fc.property(syllabuses, ({ count, edges }) => {
      const lanes = assignLanes(count, edges);
      for (const { from, to } of edges) expect(lanes.slice(from + 1, to)).not.toContain(lanes[from]);
    }),
    { seed: 19 },
  ));

it('draws a chain in one lane, and a cycle without losing a row', () => {
  const edgesOf = (...pairs: number[][]) => pairs.map(([from, to]) => ({ from, to }));
  expect(assignLanes(3, edgesOf([0, 1], [1, 2]))).toEqual([0, 0, 0]);
  expect(assignLanes(3, edgesOf([0, 1], [1, 2], [2, 0]))).toEqual([0, 1, 0]);
});

it('centres the root, and keeps every edge square, inside the picture and joined to its boxes', () =>
  fc.assert(
    fc.asyncProperty(syllabuses, async ({ count, edges }) => {
      const input = {
        boxes: Array.from({ length: count }, (_, n) => ({ width: 148, height: 30 + (n % 3) * 16 })),
        edges,
      };
      const { boxes, routes, width } = centre(await layOut(input), input);
      expect(Math.abs(boxes[0].x + 74 - width / 2)).toBeLessThanOrEqual(1);
      for (const [index, { from, to }] of edges.entries()) {
        const route = routes[index];
        const [start, end] = [route[0], route.at(-1)!];
        expect([start.y - input.boxes[from].height, end.y]).toEqual([boxes[from].y, boxes[to].y]);
        expect(Math.abs(start.x - boxes[from].x - 74)).toBeLessThan(74);
        expect(Math.abs(end.x - boxes[to].x - 74)).toBeLessThan(74);
        expect(route.filter(({ x }) => x < 0 || x > width)).toEqual([]);
        expect(route.slice(1).filter(({ x, y }, at) => x !== route[at].x && y !== route[at].y)).toEqual([]);
      }
    }),
    { seed: 19, numRuns: 12 },
  ));

it('widens a box for a long word, and wraps at a slash or between Chinese characters', () => {
  expect(boxWidthFor(['Internationalisation'.repeat(2)])).toBeGreaterThan(250);
  for (const label of ['Increment/Decrement', '模式匹配与多重赋值的用法'])
    expect([boxWidthFor([label]), labelHeight(label, 148)]).toEqual([148, 46]);
});
