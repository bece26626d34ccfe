// The map for a narrow screen, drawn as a transit line is: one lesson a row, joined by lines that run down in lanes.
import type { Edge } from './digraph.ts';

/**
 * The lane of each lesson. A lesson's lane is its own down to the last lesson that needs it, so a line never suggests a
 * prerequisite that is none. The lessons are in reading order.
 */
export function assignLanes(lessonCount: number, edges: Edge[]): number[] {
  // An edge of a cycle can point back up, and is drawn from its upper end like any other.
  const byUpperEnd = Map.groupBy(edges, ({ from, to }) => Math.min(from, to));
  const lanes: number[] = [];
  /** The last row that each lane is in use for. */
  const ends: number[] = [];
  for (let row = 0; row < lessonCount; row++) {
    // Going on in a line that ends here saves a bend.
    let lane = ends.indexOf(row);
    if (lane < 0) lane = ends.findIndex((end) => end < row);
    if (lane < 0) lane = ends.length;
    ends[lane] = Math.max(row, ...(byUpperEnd.get(row) ?? []).map(({ from, to }) => Math.max(from, to)));
    lanes.push(lane);
  }
  return lanes;
}
