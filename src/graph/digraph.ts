/** An edge between two nodes, by their indexes. */
export interface Edge {
  from: number;
  to: number;
}

function outgoing<Link extends Edge>(edges: readonly Link[]): Map<number, Link[]> {
  return Map.groupBy(edges, ({ from }) => from);
}

/** The edges of a shortest path of at least one step, avoiding those in `skipped`. */
function findPath<Link extends Edge>(
  from: number,
  to: number,
  out: Map<number, Link[]>,
  skipped: Set<Link>,
): Link[] | undefined {
  const arrival = new Map<number, Link>();
  const queue = [from];
  for (const node of queue) {
    for (const edge of out.get(node) ?? []) {
      if (skipped.has(edge) || arrival.has(edge.to)) continue;
      arrival.set(edge.to, edge);
      queue.push(edge.to);
    }
    if (arrival.has(to)) return traceBack(from, to, arrival);
  }
  return undefined;
}

/** `arrival` holds the edge by which each node was reached. */
function traceBack<Link extends Edge>(from: number, to: number, arrival: Map<number, Link>): Link[] {
  const path: Link[] = [];
  for (let edge = arrival.get(to); edge; edge = arrival.get(edge.from)) {
    path.push(edge);
    if (edge.from === from) break;
  }
  return path.reverse();
}

/** Drops each edge that a longer path implies. One at a time, so that it also holds in a cycle. */
export function withoutImpliedEdges<Link extends Edge>(edges: readonly Link[]): Link[] {
  const out = outgoing(edges);
  const dropped = new Set<Link>();
  for (const edge of edges) {
    dropped.add(edge);
    if (!findPath(edge.from, edge.to, out, dropped)) dropped.delete(edge);
  }
  return edges.filter((edge) => !dropped.has(edge));
}

/**
 * Every node after those it depends on, with ties by index.
 * Where a cycle blocks the way, it is returned and entered at its first node.
 */
export function sortTopologically<Link extends Edge>(
  size: number,
  edges: readonly Link[],
): { order: number[]; cycles: Link[][] } {
  const out = outgoing(edges);
  const into = Map.groupBy(edges, ({ to }) => to);
  const settled = new Set<Link>();
  const waiting = new Set(Array.from({ length: size }, (_, node) => node));
  const order: number[] = [];
  const cycles: Link[][] = [];
  while (waiting.size > 0) {
    const next = waiting.values().find((node) => (into.get(node) ?? []).every((edge) => settled.has(edge)));
    if (next === undefined) {
      const cycle = waiting
        .values()
        .map((node) => findPath(node, node, out, settled))
        .find((path) => path !== undefined);
      const closingEdge = cycle?.at(-1);
      if (!cycle || !closingEdge) throw new Error('An edge leads from a node that is not in the graph.');
      cycles.push(cycle);
      settled.add(closingEdge);
      continue;
    }
    waiting.delete(next);
    order.push(next);
    for (const edge of out.get(next) ?? []) settled.add(edge);
  }
  return { order, cycles };
}
