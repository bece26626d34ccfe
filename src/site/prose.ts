import { translator } from '../messages/translator.ts';
import { digest } from '../support/hash.ts';
import type { Source } from '../track/source.ts';
import { anchorsOf } from './anchors.ts';
import { complete, headingsIn, joinSections, type Section } from './complete.ts';
import { documentOf } from './documents.ts';
import { hrefTo } from './links/href.ts';
import { fallbackOf } from './locales.ts';
import type { Route, Site } from './model.ts';
import type { Prose } from './page.ts';

/** A text as one page shows it, with its headings `shift` levels deeper, cut before each top-level one. */
export function sectionsOn(site: Site, route: Route, source: Source, shift = 0): Section[] {
  const resolved = site.resolved.texts.get(source);
  return complete(documentOf(site.documents, source), {
    shift,
    t: translator(site.project),
    isUntranslated: fallbackOf(site.project, source).lang !== undefined,
    diagramPrefix: (index) => `tb-${digest(source.file.path).slice(0, 8)}-${index}-`,
    ids: (part) => anchorsOf(site, route).of(source, part),
    href: (part) => hrefTo(site, resolved?.targets.get(part), route, source),
    widgetTitle: (part) => resolved?.widgetTitles.get(part) ?? '',
    imageHtml: (part) => resolved?.images.get(part) ?? '',
  });
}

export function proseOn(site: Site, route: Route, source: Source, shift = 0): Prose {
  const sections = sectionsOn(site, route, source, shift);
  const fallback = fallbackOf(site.project, source);
  return { source: source.file.path, html: joinSections(sections), headings: headingsIn(sections), ...fallback };
}
