// ELK puts a box over whichever child gives the shortest edges, which leaves the root and the trunk off to one side.
import type { Layout, LayoutInput, Point } from './layout.ts';

interface Box extends Point {
  width: number;
  bottom: number;
}

/** The boxes that are alone in their row, with no edge passing by. What is below one can slide on its own. */
function necksOf(boxes: Box[], routes: Point[][]): Box[] {
  const passes = (route: Point[], box: Box): boolean =>
    route.some(({ y }) => y < box.y) && route.some(({ y }) => y > box.bottom);
  const isAlone = (box: Box): boolean =>
    boxes.every((other) => other === box || other.y > box.bottom || other.bottom < box.y);
  return boxes.filter((box) => isAlone(box) && !routes.some((route) => passes(route, box)));
}

/** Cuts the map below each neck, and centres each stretch. A root that is alone at the top is a stretch of its own. */
export function centre(layout: Layout, input: LayoutInput): Layout {
  const boxes = layout.boxes.map(({ x, y }, index): Box => {
    const { width = 0, height = 0 } = input.boxes[index] ?? {};
    return { x, y, width, bottom: y + height };
  });
  // The edges of a cycle run upwards, and do not leave a neck from below.
  if (input.edges.some(({ from, to }) => (boxes[from]?.y ?? 0) >= (boxes[to]?.y ?? 0))) return layout;

  const necks = necksOf(boxes, layout.routes);
  const stretchOf = ({ y }: Point): number => necks.filter(({ bottom }) => y > bottom).length;
  const rowBelow = (neck: Box): number => Math.min(...boxes.map(({ y }) => y).filter((y) => y > neck.bottom));
  const neckOf = (edge: number): Box | undefined => necks.find((neck) => neck === boxes[input.edges[edge]?.from ?? -1]);
  // An edge from a neck is drawn anew down to the next row.
  const kept = layout.routes.map((route, edge) => {
    const neck = neckOf(edge);
    return neck ? route.filter(({ y }) => y >= rowBelow(neck)) : route;
  });

  const outline = [
    ...boxes.flatMap(({ x, y, width }) => [x, x + width].map((side) => ({ x: side, y }))),
    ...kept.flat(),
  ];
  const shifts = new Map<number, number>();
  for (const [stretch, points] of Map.groupBy(outline, stretchOf)) {
    const xs = points.map(({ x }) => x);
    shifts.set(stretch, Math.round((layout.width - Math.min(...xs) - Math.max(...xs)) / 2));
  }
  const moved = ({ x, y }: Point): Point => ({ x: x + (shifts.get(stretchOf({ x, y })) ?? 0), y });

  const routes = kept.map((route, edge) => {
    const neck = neckOf(edge);
    const rest = route.map(moved);
    if (!neck || !rest[0]) return rest;
    const start = moved({ x: Math.round(neck.x + neck.width / 2), y: neck.bottom });
    const y = Math.round((neck.bottom + rowBelow(neck)) / 2);
    // A sideways step of a few pixels would look like a fault.
    if (Math.abs(rest[0].x - start.x) < 4) return [{ ...start, x: rest[0].x }, ...rest];
    return [start, { x: start.x, y }, { x: rest[0].x, y }, ...rest];
  });
  return { ...layout, boxes: boxes.map(moved), routes };
}
