import path from 'node:path';
import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { reportSyllabusProblems } from '../graph/syllabus-problems.ts';
import { planSyllabus } from '../graph/syllabus.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import type { Project } from '../project/project.ts';
import { titleFromSlug } from '../support/text.ts';
import type { Guide, Track } from '../track/model.ts';
import { coursePages } from './course-pages.ts';
import type { Course, Page, Site } from './model.ts';
import { paths } from './urls.ts';

export const absolutePath = ({ root, path: file }: Pick<TextFile, 'root' | 'path'>): string =>
  path.join(root, file).replace(/[\\/]$/, '');

function planCourse(track: Track, drafts: boolean, report: Report): Course {
  const syllabus = planSyllabus(track, drafts);
  reportSyllabusProblems(track, syllabus, report);
  const bySlug = <Item extends { slug: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.slug, item]));
  return { track, syllabus, concepts: bySlug(syllabus.concepts), exercises: bySlug(syllabus.exercises) };
}

/** Only a free page can want an address that is taken, since every other slug has been checked. */
function guidePages(guides: Guide[], taken: Page[], report: Report): Page[] {
  const fold = (address: string): string => address.normalize().toLowerCase();
  const owners = new Map(taken.map((page) => [fold(page.path), page.edit?.path ?? `the page "${page.title}"`]));
  const pages = guides.flatMap((guide): Page[] => {
    const { slug, description, draft, content } = guide;
    const address = paths.guide(slug);
    const owner = fold(address).includes('/index.html/') ? "its folder's own page" : owners.get(fold(address));
    if (owner) {
      report(
        'duplicate-url',
        { file: content.file, offset: 0 },
        `${address} belongs to ${owner}, so this file gets no page.`,
        'Rename or remove one of the two.',
      );
      return [];
    }
    owners.set(fold(address), content.file.path);
    const title = guide.title || titleFromSlug(path.posix.basename(slug)) || 'Guides';
    return [{ kind: 'guide', guide, path: address, title, description, draft, sources: [content], edit: content.file }];
  });
  if (pages.length === 0) return [];
  const own = pages.find((page) => page.path === paths.guide(''));
  const parent: Page = own ?? {
    kind: 'guides',
    path: paths.guide(''),
    title: 'Guides',
    description: 'Pages that stand beside the syllabus.',
    draft: false,
    sources: [],
  };
  return [parent, ...pages.filter((page) => page !== own).map((page) => ({ ...page, parent }))];
}

/** The files and folders that stand for a page in a relative link. */
function filesOf(page: Page): string[] {
  const own = page.sources.map(({ file }) => absolutePath(file));
  const inTrack = (...files: string[]): string[] =>
    files.map((file) => absolutePath({ root: page.course!.track.reader.folder.root, path: file }));
  switch (page.kind) {
    case 'book':
      return [];
    case 'syllabus':
      return inTrack('concepts');
    case 'exercises':
      return inTrack('exercises', 'exercises/concept', 'exercises/practice');
    case 'docs':
      return inTrack('docs');
    case 'concept':
      return inTrack(...['', '/about.md', '/introduction.md'].map((name) => page.concept.folder + name));
    case 'exercise':
      return [
        ...own,
        ...inTrack(...['', '/.docs', '/.docs/introduction.md'].map((name) => page.exercise.folder + name)),
      ];
    case 'essay':
      return [...own, ...inTrack(page.essay.folder)];
    case 'guide':
      return /(^|\/)(index|readme)\.\w+$/i.test(page.edit!.path) ? [...own, path.dirname(own[0]!)] : own;
    default:
      return own;
  }
}

/** A free page without a title in its front matter takes its first heading, which is known once it is rendered. */
export function entitleGuides(site: Site, documents: ReadonlyMap<string, RenderedDocument>): void {
  for (const page of site.pages.values()) {
    if (page.kind !== 'guide' || page.guide.title) continue;
    const { title, parts } = documents.get(page.guide.content.text)!;
    page.title = title || parts.find((part) => typeof part !== 'string' && part.kind === 'heading')?.text || page.title;
  }
}

export function planSite(project: Project, drafts: boolean, report: Report): Site {
  const courses = project.tracks.map((track) => planCourse(track, drafts, report));
  const title = project.config.title ?? (courses.length === 1 ? courses[0]!.track.title : 'Trackbook');
  const plain = { draft: false, sources: [] };
  const ofCourses = courses.flatMap(coursePages);
  const home: Page =
    courses.length === 1
      ? { ...ofCourses[0]!, path: paths.home }
      : {
          ...plain,
          kind: 'tracks',
          path: paths.home,
          title,
          description: 'Choose a language, and read its syllabus from the start or from anywhere.',
        };
  const pages: Page[] = [
    home,
    ...ofCourses,
    ...guidePages(
      project.guides.filter(({ draft }) => drafts || !draft),
      ofCourses,
      report,
    ),
    { ...plain, kind: 'search', path: paths.search, title: 'Search', description: '' },
    { ...plain, kind: 'not-found', path: paths.notFound, title: 'Page not found', description: '' },
  ];
  return {
    project,
    title,
    courses: new Map(courses.map((course) => [course.track.slug, course])),
    pages: new Map(pages.map((page) => [page.path, page])),
    // A later page is the more particular one, and wins.
    pageOfFile: new Map(pages.flatMap((page) => filesOf(page).map((file) => [file, page] as const))),
  };
}
