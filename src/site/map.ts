import type { Layout, LayoutInput, Point } from '../graph/layout.ts';
import { shorten } from '../support/text.ts';
import { boxWidthFor, labelHeight } from './map-labels.ts';
import type { Course } from './model.ts';
import { type Mention, mention } from './relations.ts';

const CORNER = 8;
const LONGEST_LABEL = 80;

export interface Row extends Mention {
  label: string;
  height: number;
}

/** One box a lesson, with one row a concept. */
export function boxesOf(course: Course): { rows: Row[]; width: number; height: number }[] {
  return course.syllabus.lessons.map(({ concepts }) => {
    const labelled = concepts
      .map((slug) => mention(course, slug))
      .map((concept) => ({ ...concept, label: shorten(concept.title, LONGEST_LABEL) }));
    const width = boxWidthFor(labelled.map(({ label }) => label));
    const rows = labelled.map((concept) => ({ ...concept, height: labelHeight(concept.label, width) }));
    return { rows, width, height: rows.reduce((sum, { height }) => sum + height, 0) };
  });
}

export function layoutInputOf(course: Course): LayoutInput {
  return {
    boxes: boxesOf(course).map(({ width, height }) => ({ width, height })),
    edges: course.syllabus.edges.map(({ from, to }) => ({ from, to })),
  };
}

/** An SVG path through a route's corners, each rounded. */
export function pathThrough(route: Layout['routes'][number]): string {
  const length = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
  const toward = (from: Point, to: Point): string => {
    const share = Math.min(0.5, CORNER / (length(from, to) || 1));
    return `${Math.round(from.x + (to.x - from.x) * share)} ${Math.round(from.y + (to.y - from.y) * share)}`;
  };
  return route
    .map((point, index) => {
      const [before, after] = [route[index - 1], route[index + 1]];
      const at = `${point.x} ${point.y}`;
      return before && after ? `L${toward(point, before)}Q${at} ${toward(point, after)}` : `${before ? 'L' : 'M'}${at}`;
    })
    .join('');
}
