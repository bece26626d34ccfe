import type { Layout } from '../../graph/layout.ts';
import type { Syllabus } from '../../graph/syllabus.ts';
import { BOX_WIDTH, boxesOf, LINE_HEIGHT, pathThrough } from '../map.ts';
import type { Course, RouteOf, Site } from '../model.ts';
import type { ConceptLink, ConceptMap, SyllabusContent } from '../page.ts';
import { lessonNeighbours, mention } from '../relations.ts';
import { paths, urlOf } from '../urls.ts';
import { conceptLink, exerciseLink, stepsOf } from './common.ts';

function drawingOf(site: Site, course: Course, layout: Layout): ConceptMap['drawing'] {
  const { edges, lessons } = course.syllabus;
  return {
    width: layout.width,
    height: layout.height,
    boxWidth: BOX_WIDTH,
    lineHeight: LINE_HEIGHT,
    boxes: boxesOf(course).map(({ rows, height }, index) => ({
      ...(layout.boxes[index] ?? { x: 0, y: 0 }),
      height,
      rows: rows.map((row) => ({ ...conceptLink(site, row), lines: row.lines, top: row.top, height: row.height })),
    })),
    edges: edges.map(({ concept, to }, index) => ({
      path: pathThrough(layout.routes[index] ?? []),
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
  const layout = site.layouts.get(track.slug);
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
