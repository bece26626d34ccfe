import type { TextSection } from '../markdown/document.ts';
import type { Composer } from '../site/composer.ts';
import type { Course, Page } from '../site/model.ts';
import { childrenOf } from '../site/navigation.ts';
import { hrefOf, paths } from '../site/urls.ts';
import type { Source } from '../track/source.ts';
import type { Kind } from './kinds.ts';

export interface SearchRecord {
  url: string;
  title: string;
  description: string;
  kind: Kind;
  track: string;
  /** Where the page stands, as shown beside it. */
  context: string;
  /** A heading's `link` leads to it from `url`. */
  sections: (TextSection & { link?: string })[];
}

function kindOf(page: Page): Kind | undefined {
  if (page.kind === 'essay') return page.essay.kind;
  if (page.path === paths.home) return undefined;
  const kinds: Partial<Record<Page['kind'], Kind>> = {
    concept: 'concept',
    exercise: 'exercise',
    'dig-deeper': 'approach',
    track: 'doc',
    doc: 'doc',
    help: 'doc',
    guide: 'guide',
  };
  return kinds[page.kind];
}

/** Never hints, which an excerpt would give away, nor what every exercise repeats. */
function searchedSources(page: Page): Source[] {
  if (page.kind === 'exercise') return [...page.exercise.introduction, ...page.exercise.instructions];
  if (page.kind === 'dig-deeper')
    return page.sources.filter((source) => source === page.exercise.digDeeper.introduction);
  return page.sources.filter(({ wrapped }) => !wrapped);
}

/** One record a page, but one for both pages of a concept. Text that a concept has is indexed there alone. */
export function searchRecords(composer: Composer): SearchRecord[] {
  const { site } = composer;
  const sectionsOf = (page: Page, prefix = ''): SearchRecord['sections'] =>
    searchedSources(page).flatMap((source) =>
      composer.documentOf(source).sections.map((section) => {
        const id = section.name === undefined ? undefined : composer.anchorsOf(page).findIn(source, section.name);
        return id === undefined ? section : { ...section, link: `${prefix}#${encodeURIComponent(id)}` };
      }),
    );
  const without = (sections: SearchRecord['sections'], known: Set<string>): SearchRecord['sections'] =>
    sections.filter(({ text }) => !known.has(text));

  // Concepts come before exercises among the pages, so these are whole by the time they are used.
  const conceptTexts = new Map<Course | undefined, Set<string>>(
    [...site.courses.values()].map((course) => [course, new Set()]),
  );
  return [...site.pages.values()].flatMap((page) => {
    const kind = kindOf(page);
    if (!kind) return [];
    let sections = sectionsOf(page);
    if (page.kind === 'exercise') sections = without(sections, conceptTexts.get(page.course)!);
    if (page.kind === 'concept') {
      const introduction = childrenOf(site, page).flatMap((child) => sectionsOf(child, 'introduction/'));
      const extra = without(
        introduction,
        new Set(sections.flatMap(({ kind: role, text }) => (role === 'heading' ? [] : text))),
      );
      if (extra.length > 0)
        sections = [...sections, { kind: 'heading', text: 'Introduction', code: [], link: 'introduction/' }, ...extra];
      for (const { text } of sections) conceptTexts.get(page.course)!.add(text);
    }
    const context = [page.course?.track.title, page.kind === 'essay' && page.exercise.title]
      .filter(Boolean)
      .join(' › ');
    const { title, description } = page;
    return {
      url: hrefOf(site.project.base, page.path),
      title,
      description,
      kind,
      track: page.course?.track.slug ?? '',
      context,
      sections,
    };
  });
}
