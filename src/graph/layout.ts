import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { Edge } from './digraph.ts';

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

/** Network simplex gives the tidiest picture, but its time grows too fast for a graph past this many edges. */
const TIDY_EDGES = 150;

const rounded = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: Math.round(x), y: Math.round(y) });

async function layOutInRows({ boxes, edges }: LayoutInput, mostInRow: number): Promise<Layout> {
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const quick = { 'elk.layered.nodePlacement.strategy': 'BRANDES_KOEPF', 'elk.layered.thoroughness': '1' };
  const graph: ElkNode = await new Elk().layout({
    id: 'map',
    layoutOptions: {
      ...OPTIONS,
      ...(edges.length > TIDY_EDGES && quick),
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

export async function layOut(input: LayoutInput): Promise<Layout> {
  const layout = await layOutInRows(input, 5);
  if (layout.width <= COMFORTABLE_WIDTH || input.edges.length > TIDY_EDGES) return layout;
  const taller = await layOutInRows(input, 4);
  return taller.width < layout.width ? taller : layout;
}
