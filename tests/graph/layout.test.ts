import * as fc from 'fast-check';
import Elk from 'elkjs/lib/elk.bundled.js';
import { afterEach, expect, it, vi } from 'vitest';
import { readDrawing } from '../../src/graph/concept-flow.ts';
import { layOutOnGrid } from '../../src/graph/grid-layout.ts';
import { layOut } from '../../src/graph/layout.ts';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const graph = (size: number, pairs: number[][]) => ({
  boxes: range(size).map((index) => ({ width: 148, height: 30 + 16 * (index % 3) })),
  edges: pairs.map(([from, to]) => ({ from, to })),
});

/** Some that need nothing, a chain, and as many again that each need the chain's end and six of the first. */
const longEdges = (size: number) =>
  graph(3 * size, [
    ...range(size - 1).map((step) => [size + step, size + step + 1]),
    ...range(size).flatMap((own) =>
      [2 * size - 1, ...range(6).map((step) => (own + 2 * step) % size)].map((from) => [from, 2 * size + own]),
    ),
  ]);

afterEach(() => vi.restoreAllMocks());

it.each([
  [
    'a small tree',
    graph(4, [
      [0, 1],
      [0, 2],
      [2, 3],
    ]),
    ['NETWORK_SIMPLEX'],
  ],
  ['long edges', longEdges(13), ['BRANDES_KOEPF']],
  [
    'one prerequisite of many',
    graph(
      100,
      range(99).map((index) => [0, index + 1]),
    ),
    ['BRANDES_KOEPF'],
  ],
  ['many long edges', longEdges(100), []],
])('spends on %s only what its segments allow', async (_, input, strategies) => {
  const layout = vi.spyOn(Elk.prototype, 'layout');
  const { boxes, routes } = await layOut(input);
  const used = layout.mock.calls.map(([{ layoutOptions }]) => layoutOptions['elk.layered.nodePlacement.strategy']);
  expect([used, boxes.length, routes.length]).toEqual([strategies, input.boxes.length, input.edges.length]);
});

it('routes every edge of a grid from its box to its box, through none', () =>
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(fc.nat(19), fc.nat(19)), { selector: String, maxLength: 40 }), (pairs) => {
      const input = graph(20, pairs);
      const { boxes, routes, width, height } = layOutOnGrid(input);
      const rectangles = boxes.map(({ x, y }, index) => ({
        x,
        y,
        right: x + 148,
        bottom: y + input.boxes[index].height,
      }));
      const touches = (box, point) => point.x > box.x && point.x < box.right;
      for (const [index, route] of routes.entries()) {
        const [from, to] = pairs[index].map((end) => rectangles[end]);
        expect([route[0].y, touches(from, route[0]), route.at(-1).y, touches(to, route.at(-1))]).toEqual([
          from.bottom,
          true,
          to.y,
          true,
        ]);
        for (const [step, b] of route.slice(1).entries()) {
          const a = route[step];
          const crossed = rectangles.filter(
            (box) =>
              Math.max(a.x, b.x) > box.x &&
              Math.min(a.x, b.x) < box.right &&
              Math.max(a.y, b.y) > box.y &&
              Math.min(a.y, b.y) < box.bottom,
          );
          expect([crossed, a.x === b.x || a.y === b.y, b.x < width && b.y < height]).toEqual([[], true, true]);
        }
      }
    }),
    { seed: 20_261, numRuns: 100 },
  ));

it("stops reading a track's flowchart where & multiplies its edges past the limit", () => {
  const group = (letter: string) =>
    range(50)
      .map((index) => letter + index)
      .join(' & ');
  const text = `~~~mermaid\ngraph TD\nx --> y\n${group('a')} --> ${group('b')}\n~~~\n`;
  expect(readDrawing({ text })).toMatchObject({
    drawn: [{ from: 'x', to: 'y' }],
    excess: { offset: text.indexOf('a0') },
  });
});
