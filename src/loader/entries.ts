import { readFileSync } from 'node:fs';
import { lookup } from 'mrmime';
import type { Course, Route, RouteOf, Site } from '../site/model.ts';
import type { Heading, Page } from '../site/page.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { urlOf } from '../site/urls.ts';
import { renderEntry } from '../theme/render.ts';
import type { Placed } from '../track/model.ts';
import type { Source } from '../track/source.ts';
import type { EntryData, EntryKind } from './types.ts';

export interface Entry {
  id: string;
  data: EntryData;
  /** The Markdown, with any template expanded. */
  body: string;
  html: string;
  headings: Heading[];
}

type EntryRoute = RouteOf<'concept' | 'exercise'>;

const valuesOf = (list: readonly Placed[] = []): string[] => list.map(({ value }) => value);

function conceptNeeds({ syllabus }: Course, slug: string): string[] {
  return valuesOf(syllabus.lessons[syllabus.lessonOf.get(slug) ?? -1]?.needs);
}

function dataOf(site: Site, route: EntryRoute): EntryData {
  const { course, title, description: blurb, draft, path } = route;
  const shared = { track: course.track.slug, title, blurb, draft, url: urlOf(site.project, path) };
  if (route.kind === 'concept') {
    const { slug } = route.concept;
    return { ...shared, slug, prerequisites: conceptNeeds(course, slug) };
  }
  const { slug, kind, needs, teaches, practises, difficulty } = route.exercise;
  const concepts = valuesOf([...teaches, ...practises]);
  return { ...shared, slug, prerequisites: valuesOf(needs), exerciseKind: kind, concepts, difficulty };
}

function sourcesOf(route: EntryRoute): Source[] {
  return route.kind === 'concept' ? route.sources : [...route.exercise.introduction, ...route.exercise.instructions];
}

function headingsOf(page: Page): Heading[] {
  if (page.kind === 'concept') return page.text?.headings ?? [];
  if (page.kind !== 'exercise') return [];
  const { introduction, instructions } = page;
  const part = (id: string, text: string, below: Heading[]): Heading[] => [
    { id, text, depth: 2 },
    ...below.map((heading) => ({ ...heading, depth: Math.min(6, heading.depth + 1) })),
  ];
  const ofIntroduction = introduction.flatMap(({ headings }) => headings);
  return [
    ...(introduction.length > 0 ? part('tb-introduction', 'Introduction', ofIntroduction) : []),
    ...(instructions ? part('tb-instructions', 'Instructions', instructions.headings) : []),
  ];
}

/** With no site of ours to publish them, local images travel inside the HTML. */
function withImagesInline(site: Site, html: string): string {
  return html.replace(
    /(?<=<(?:img|source|a) (?:[^<>]* )?(?:src|srcset|href)=")[^"]*\/_trackbook\/images\/[^"]+/g,
    (url) => {
      const { path, content } = site.assets.find((file) => urlOf(site.project, file.path) === url) ?? {};
      if (!path || !content || (typeof content !== 'string' && !('file' in content))) return url;
      const bytes = typeof content === 'string' ? Buffer.from(content) : readFileSync(content.file);
      return `data:${lookup(path)};base64,${bytes.toString('base64')}`;
    },
  );
}

/** The concepts or the exercises of the tracks at `roots`, in reading order. */
export async function entriesOf(site: Site, kind: EntryKind, roots: string[]): Promise<Entry[]> {
  const isWanted = (route: Route): route is EntryRoute =>
    route.kind === (kind === 'concepts' ? 'concept' : 'exercise') && roots.includes(route.course.track.root);
  const entries: Entry[] = [];
  for (const route of [...site.routes.values()].filter(isWanted)) {
    const page = pageOf(site, route);
    const data = dataOf(site, route);
    const html = await renderEntry(page);
    entries.push({
      id: `${data.track}/${data.slug}`,
      data,
      body: sourcesOf(route)
        .map(({ text }) => text)
        .join('\n\n'),
      html: site.project.urlStyle === 'exercism' ? withImagesInline(site, html) : html,
      headings: headingsOf(page),
    });
  }
  return entries;
}
