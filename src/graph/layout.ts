import type { ELK, ElkNode } from 'elkjs/lib/elk-api.js';
import { requireOnUse } from '../support/lazy.ts';
import type { Edge } from './digraph.ts';
import { layOutOnGrid } from './grid-layout.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface LayoutInput {
  boxes: Size[];
  edges: Edge[];
}

export interface Layout extends Size {
  /** The top left corner of each box. */
  boxes: Point[];
  /** The corners of each edge. */
  routes: Point[][];
}

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.edgeRouting': 'ORTHOGONAL',
  // A bound on the boxes in a row keeps a wide level readable without zooming out.
  'elk.layered.layering.strategy': 'COFFMAN_GRAHAM',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  'elk.separateConnectedComponents': 'false',
  'elk.spacing.nodeNode': '14',
  'elk.spacing.edgeNode': '10',
  'elk.spacing.edgeEdge': '8',
  'elk.layered.spacing.nodeNodeBetweenLayers': '36',
  'elk.layered.spacing.edgeNodeBetweenLayers': '16',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
  'elk.padding': '[top=12,left=12,bottom=12,right=12]',
};

const QUICK_OPTIONS = { 'elk.layered.nodePlacement.strategy': 'BRANDES_KOEPF', 'elk.layered.thoroughness': '1' };
const MOST_IN_ROW = 5;

// ELK cuts an edge into a segment for each row that it crosses, and its time depends on those, not on the edges.
/** Network simplex gives the tidiest picture, but its time grows too fast past this many segments. */
const TIDY_SEGMENTS = 200;
/** When there may be more than this many, ELK is too slow even with its quick options. */
const ELK_SEGMENTS = 8000;

const rounded = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: Math.round(x), y: Math.round(y) });

async function layOutInRows({ boxes, edges }: LayoutInput, mostInRow: number, isQuick = false): Promise<Layout> {
  // Importing it would have Node scan its 1.5 MB for exports first.
  const Elk = requireOnUse('elkjs/lib/elk.bundled.js') as new () => ELK;
  const graph: ElkNode = await new Elk().layout({
    id: 'map',
    layoutOptions: {
      ...OPTIONS,
      ...(isQuick && QUICK_OPTIONS),
      'elk.layered.layering.coffmanGraham.layerBound': String(mostInRow),
    },
    // Edges share their start but never their end: a line shared both ways would suggest prerequisites that are none.
    children: boxes.map((box, index) => ({ id: `n${index}`, ...box, ports: [{ id: `out${index}` }] })),
    edges: edges.map(({ from, to }, index) => ({ id: `e${index}`, sources: [`out${from}`], targets: [`n${to}`] })),
  });
  return {
    width: Math.ceil(graph.width ?? 0),
    height: Math.ceil(graph.height ?? 0),
    boxes: (graph.children ?? []).map(rounded),
    routes: (graph.edges ?? []).map(({ sections = [] }) =>
      sections
        .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
        .map(rounded),
    ),
  };
}

/** About the widest picture that a laptop shows whole and legible. */
const COMFORTABLE_WIDTH = 1350;

/** About the most segments there can be. A row that is not full holds a step of the longest chain. */
function mostSegments({ boxes, edges }: LayoutInput): number {
  const depths = boxes.map(() => 1);
  for (const edge of edges.toSorted((a, b) => Math.min(a.from, a.to) - Math.min(b.from, b.to))) {
    // ELK turns an edge of a cycle round.
    const from = Math.min(edge.from, edge.to);
    const to = Math.max(edge.from, edge.to);
    depths[to] = Math.max(depths[to] ?? 1, (depths[from] ?? 1) + 1);
  }
  const longestChain = depths.reduce((most, depth) => Math.max(most, depth), 0);
  const rows = longestChain + Math.ceil((boxes.length - longestChain) / MOST_IN_ROW);
  // A box costs about as much as four segments.
  return 4 * boxes.length + edges.length * rows;
}

function countSegments({ boxes, edges }: LayoutInput, layout: Layout): number {
  // Boxes of one row differ in height, so a row ends only where the next box starts below one of its own.
  const spans = layout.boxes.map(({ y }, index) => ({ index, top: y, bottom: y + (boxes[index]?.height ?? 0) }));
  const rowOf: number[] = [];
  let row = 0;
  let rowBottom = -Infinity;
  for (const { index, top, bottom } of spans.sort((a, b) => a.top - b.top)) {
    if (top >= rowBottom) row++;
    rowBottom = Math.max(rowBottom, bottom);
    rowOf[index] = row;
  }
  return edges.reduce((sum, { from, to }) => sum + Math.abs((rowOf[to] ?? 0) - (rowOf[from] ?? 0)), 0);
}

/** The tidiest layout that the map's size allows. The boxes come in reading order. */
export async function layOut(input: LayoutInput): Promise<Layout> {
  const most = mostSegments(input);
  if (most > ELK_SEGMENTS) return layOutOnGrid(input);
  if (most > 2 * TIDY_SEGMENTS) {
    const quick = await layOutInRows(input, MOST_IN_ROW, true);
    if (countSegments(input, quick) > TIDY_SEGMENTS) return quick;
  }
  const layout = await layOutInRows(input, MOST_IN_ROW);
  if (layout.width <= COMFORTABLE_WIDTH) return layout;
  const taller = await layOutInRows(input, MOST_IN_ROW - 1);
  return taller.width < layout.width ? taller : layout;
}
