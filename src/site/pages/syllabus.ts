import { centre } from '../../graph/centre.ts';
import { assignLanes } from '../../graph/lanes.ts';
import type { Layout } from '../../graph/layout.ts';
import type { Syllabus } from '../../graph/syllabus.ts';
import { boxesOf, layoutInputOf, pathThrough } from '../map.ts';
import type { Course, RouteOf, Site } from '../model.ts';
import type { ConceptLink, ConceptMap, MapLine, SyllabusContent } from '../page.ts';
import { lessonNeighbours, mention } from '../relations.ts';
import { paths, urlOf } from '../urls.ts';
import { conceptLink, exerciseLink, stepsOf } from './common.ts';

function drawingOf(site: Site, course: Course, placed: Layout): ConceptMap['drawing'] {
  const { edges, lessons } = course.syllabus;
  const layout = centre(placed, layoutInputOf(course));
  const lanes = assignLanes(lessons.length, edges);
  const lineOf = (top: number, bottom: number): MapLine => ({
    top,
    bottom,
    lane: lanes[top] ?? 0,
    endLane: lanes[bottom] ?? 0,
  });
  return {
    width: layout.width,
    height: layout.height,
    laneCount: Math.max(...lanes) + 1,
    boxes: boxesOf(course).map(({ rows, width }, index) => ({
      ...(layout.boxes[index] ?? { x: 0, y: 0 }),
      width,
      lane: lanes[index] ?? 0,
      rows: rows.map((row) => ({ ...conceptLink(site, row), label: row.label, height: row.height })),
    })),
    edges: edges.map(({ concept, from, to }, index) => ({
      path: pathThrough(layout.routes[index] ?? []),
      line: lineOf(Math.min(from, to), Math.max(from, to)),
      from: concept,
      to: lessons[to]?.concepts[0] ?? '',
    })),
  };
}

function apartReason({ lessons }: Syllabus): ConceptMap['apartReason'] {
  if (lessons.length === 0) return 'unordered';
  return lessons.some(({ exercise }) => exercise) ? 'untaught' : 'off-path';
}

export function syllabusContent(site: Site, { course }: RouteOf<'syllabus'>): SyllabusContent {
  const { syllabus, track } = course;
  const layout = site.layouts.get(course);
  const linkOf = (slug: string): ConceptLink => conceptLink(site, mention(course, slug));
  const apart = syllabus.concepts.filter(({ slug }) => !syllabus.lessonOf.has(slug)).map(({ slug }) => linkOf(slug));
  const lessons = syllabus.lessons.map(({ concepts, exercise }, index) => ({
    concepts: concepts.map(linkOf),
    needs: lessonNeighbours(course, index).needs.map((needed) => conceptLink(site, needed)),
    exercise: exercise && exerciseLink(site, course, exercise),
  }));
  return {
    kind: 'syllabus',
    steps: stepsOf(site, course),
    bookUrl: urlOf(site.project, paths.book(track.slug)),
    map: { drawing: layout && drawingOf(site, course, layout), apart, apartReason: apartReason(syllabus) },
    lessons: [...lessons, ...apart.map((concept) => ({ concepts: [concept], needs: [] }))],
  };
}
