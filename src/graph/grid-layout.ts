// A plain layout whose time does not depend on how long the edges are. Boxes fill a grid in reading order. The edges
// from each box share a line in the gap below it, and a trunk beside the grid that takes them to rows further away.
import { getOrCreate } from '../support/maps.ts';
import type { Edge } from './digraph.ts';
import type { Layout, LayoutInput, Point, Size } from './layout.ts';

const COLUMNS = 5;
const MARGIN = 12;
const BOX_SPACING = 14;
const LINE_SPACING = 8;
/** Between a row and the nearest line, with room for an arrowhead. */
const CLEARANCE = 16;

interface Cell extends Size, Point {
  row: number;
  column: number;
}

interface Link {
  from: Cell;
  to: Cell;
}

/** Each box goes in the first row with room below its prerequisites. */
function fillRows({ boxes, edges }: LayoutInput): { cells: Cell[]; rows: Cell[][] } {
  const into = Map.groupBy(edges, ({ to }) => to);
  const columnWidth = boxes.reduce((widest, { width }) => Math.max(widest, width), 0) + BOX_SPACING;
  const cells: Cell[] = [];
  const rows: Cell[][] = [];
  for (const [index, box] of boxes.entries()) {
    let row = 0;
    for (const { from } of into.get(index) ?? []) row = Math.max(row, (cells[from]?.row ?? -1) + 1);
    while (rows[row]?.length === COLUMNS) row++;
    const neighbours = rows[row] ?? [];
    const column = neighbours.length;
    const cell = { ...box, row, column, x: MARGIN + column * columnWidth, y: 0 };
    rows[row] = [...neighbours, cell];
    cells.push(cell);
  }
  return { cells, rows };
}

const needsTrunk = ({ from, to }: Link): boolean => to.row !== from.row + 1;

/** The number of each box's trunk. Two share one only where they are rows apart. */
function numberTrunks(links: Link[]): Map<Cell, number> {
  const spans = Array.from(Map.groupBy(links.filter(needsTrunk), ({ from }) => from)).map(([cell, own]) => {
    const gaps = [cell.row + 1, ...own.map(({ to }) => to.row)];
    return { cell, first: Math.min(...gaps), last: Math.max(...gaps) };
  });
  const busyUntil: number[] = [];
  const trunks = new Map<Cell, number>();
  for (const { cell, first, last } of spans.sort((a, b) => a.first - b.first)) {
    const free = busyUntil.findIndex((gap) => gap < first);
    const trunk = free < 0 ? busyUntil.length : free;
    busyUntil[trunk] = last;
    trunks.set(cell, trunk);
  }
  return trunks;
}

/** Sets the top of each row, and gives the height of each box's line in the gap above each row. */
function stackRows(rows: Cell[][], links: Link[]): { lines: Map<Cell, number>[]; height: number } {
  const users = new Map<number, Set<Cell>>();
  for (const { from } of links) getOrCreate(users, from.row + 1, () => new Set<Cell>()).add(from);
  for (const { from, to } of links) getOrCreate(users, to.row, () => new Set<Cell>()).add(from);
  const lines: Map<Cell, number>[] = [];
  let y = MARGIN;
  // The last gap lies below every row, for an edge of a cycle that leads back up.
  for (const [gap, row] of [...rows, []].entries()) {
    const sources = [...(users.get(gap) ?? [])];
    lines.push(new Map(sources.map((cell, index) => [cell, y + CLEARANCE + index * LINE_SPACING])));
    if (sources.length > 0) y += 2 * CLEARANCE + (sources.length - 1) * LINE_SPACING;
    else if (gap > 0 && row.length > 0) y += BOX_SPACING;
    for (const cell of row) cell.y = y;
    y += Math.max(0, ...row.map(({ height }) => height));
  }
  return { lines, height: y + MARGIN };
}

/** Where an edge meets the top of its box. The middle is left to an edge from straight above, whose line is there. */
function arrivalX(link: Link, arrivals: Link[]): number {
  const { from, to } = link;
  const x = Math.round((to.width * (arrivals.indexOf(link) + 1)) / (arrivals.length + 1));
  const isStraight = !needsTrunk(link) && from.column === to.column;
  return to.x + (x === Math.round(to.width / 2) && !isStraight ? x + LINE_SPACING / 2 : x);
}

function linksOf(edges: Edge[], cells: Cell[]): Link[] {
  return edges.map((edge) => {
    const from = cells[edge.from];
    const to = cells[edge.to];
    if (!from || !to) throw new Error('An edge has an end that is not in the graph.');
    return { from, to };
  });
}

export function layOutOnGrid(input: LayoutInput): Layout {
  const { cells, rows } = fillRows(input);
  const links = linksOf(input.edges, cells);
  const trunks = numberTrunks(links);
  const { lines, height } = stackRows(rows, links);
  const right = cells.reduce((most, { x, width }) => Math.max(most, x + width), 0);
  const trunkX = (cell: Cell): number => right + BOX_SPACING + (trunks.get(cell) ?? 0) * LINE_SPACING;
  const arrivals = Map.groupBy(links, ({ to }) => to);

  const routes = links.map((link): Point[] => {
    const { from, to } = link;
    const start = { x: from.x + Math.round(from.width / 2), y: from.y + from.height };
    const end = { x: arrivalX(link, arrivals.get(to) ?? []), y: to.y };
    const firstY = lines[from.row + 1]?.get(from) ?? 0;
    const lastY = lines[to.row]?.get(from) ?? 0;
    if (!needsTrunk(link) && start.x === end.x) return [start, end];
    const trunk = needsTrunk(link) ? [firstY, lastY].map((y) => ({ x: trunkX(from), y })) : [];
    return [start, { x: start.x, y: firstY }, ...trunk, { x: end.x, y: lastY }, end];
  });
  const width = Math.max(right, ...[...trunks.keys()].map(trunkX)) + MARGIN;
  return { width, height, boxes: cells.map(({ x, y }) => ({ x, y })), routes };
}
