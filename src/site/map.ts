import type { Layout, LayoutInput, Point } from '../graph/layout.ts';
import { shorten } from '../support/text.ts';
import type { Course } from './model.ts';
import { type Mention, mention } from './relations.ts';

export const BOX_WIDTH = 148;
export const LINE_HEIGHT = 16;
const ROW_PADDING = 14;
/** About what fits a box in the widest of the usual system fonts. */
const LINE_CHARACTERS = 18;
const CORNER = 8;
/** A word, or as much of it as fits a line, with the hyphen or space after it. */
const WORD = new RegExp(`[^\\s-]{1,${LINE_CHARACTERS}}-?\\s*|-\\s*`, 'gu');

export interface Row extends Mention {
  lines: string[];
  top: number;
  height: number;
}

function wrap(title: string): string[] {
  const lines: string[] = [];
  const words = shorten(title, 3 * LINE_CHARACTERS).match(WORD) ?? [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && (last + word).trimEnd().length <= LINE_CHARACTERS) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines;
}

/** One box a lesson, with one row a concept. */
export function boxesOf(course: Course): { rows: Row[]; height: number }[] {
  return course.syllabus.lessons.map(({ concepts }) => {
    let bottom = 0;
    const rows = concepts.map((slug): Row => {
      const concept = mention(course, slug);
      const lines = wrap(concept.title);
      const height = Math.max(1, lines.length) * LINE_HEIGHT + ROW_PADDING;
      const top = bottom;
      bottom += height;
      return { ...concept, lines, height, top };
    });
    return { rows, height: bottom };
  });
}

export function layoutInputOf(course: Course): LayoutInput {
  return {
    boxes: boxesOf(course).map(({ height }) => ({ width: BOX_WIDTH, height })),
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
