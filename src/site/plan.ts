import path from 'node:path';
import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { translator } from '../messages/translator.ts';
import type { Project } from '../project/read-project.ts';
import { courseRoutes } from './course-routes.ts';
import type { Documents } from './documents.ts';
import { freePageRoutes } from './free-page-routes.ts';
import type { Course, Plan, Route } from './model.ts';
import { paths } from './urls.ts';

export const absolutePath = ({ root, path: file }: Pick<TextFile, 'root' | 'path'>): string =>
  path.join(root, file).replace(/[\\/]$/, '');

function inTrack({ track }: Course, ...files: string[]): string[] {
  return files.map((file) => absolutePath({ root: track.root, path: file }));
}

/** The files and folders that stand for a page in a relative link. */
function filesOf(route: Route): string[] {
  if (route.kind === 'book' || route.kind === 'editor') return [];
  const own = route.sources.map(({ file }) => absolutePath(file));
  switch (route.kind) {
    case 'syllabus':
      return inTrack(route.course, 'concepts');
    case 'exercises':
      return inTrack(route.course, 'exercises', 'exercises/concept', 'exercises/practice');
    case 'docs':
      return inTrack(route.course, 'docs');
    case 'concept': {
      const { folder } = route.concept;
      return inTrack(route.course, folder, `${folder}/about.md`, `${folder}/introduction.md`);
    }
    case 'exercise': {
      const { folder } = route.exercise;
      return [...own, ...inTrack(route.course, folder, `${folder}/.docs`, `${folder}/.docs/introduction.md`)];
    }
    case 'approach':
    case 'article':
      return [...own, ...inTrack(route.course, route.essay.folder)];
    case 'free-page': {
      const { file } = route.freePage.content;
      const isIndex = /(^|\/)(index|readme)\.\w+$/i.test(file.path);
      return isIndex ? [...own, path.dirname(absolutePath(file))] : own;
    }
    default:
      return own;
  }
}

export function planSite(project: Project, courses: Course[], documents: Documents, report: Report): Plan {
  const ofCourses = courses.flatMap((course) => courseRoutes(course, project));
  const onlyTrack = courses.length === 1 ? ofCourses[0] : undefined;
  const title = project.config.title ?? onlyTrack?.title ?? 'Trackbook';
  const t = translator(project);
  const plain = { draft: false, sources: [] };
  const description = t('tracks.description');
  const home: Route = onlyTrack
    ? { ...onlyTrack, path: paths.home }
    : { ...plain, kind: 'tracks', path: paths.home, title, description };
  const routes: Route[] = [
    home,
    ...ofCourses,
    ...freePageRoutes(project, ofCourses, documents, report),
    { ...plain, kind: 'search', path: paths.search, title: t('search.title'), description: '' },
    { ...plain, kind: 'not-found', path: paths.notFound, title: t('notFound.title'), description: '' },
  ];
  return {
    project,
    documents,
    title,
    courses: new Map(courses.map((course) => [course.track.slug, course])),
    home,
    routes: new Map(routes.map((route) => [route.path, route])),
    children: Map.groupBy(routes, ({ parent }) => parent),
    // A later page is the more particular one, and wins.
    routeOfFile: new Map(routes.flatMap((route) => filesOf(route).map((file) => [file, route] as const))),
    anchors: new Map(),
  };
}
