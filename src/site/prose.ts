// Fills in what a rendered document leaves open, for one page: its ids, heading levels, links and images.
import { DIAGRAM_ID } from '../markdown/document.ts';
import { digest } from '../support/hash.ts';
import { attributes, escapeHtml } from '../support/text.ts';
import type { Source } from '../track/source.ts';
import { anchorsOf } from './anchors.ts';
import { documentOf } from './documents.ts';
import { hrefTo } from './links/href.ts';
import type { Route, Site } from './model.ts';
import type { Heading, Prose } from './page.ts';

/** A run of HTML from one top-level heading to the next. The first has no heading. */
export interface Section {
  heading?: Heading;
  html: string;
}

function selfLink(id: string): string {
  return `<a class="anchor"${attributes({ href: `#${encodeURIComponent(id)}` })} aria-label="Link to this section"></a>`;
}

/** The text's HTML with its headings `shift` levels deeper, cut before each top-level one. */
export function sectionsOn(site: Site, route: Route, source: Source, shift = 0): Section[] {
  const resolved = site.resolved.texts.get(source);
  let section: Section = { html: '' };
  const sections = [section];
  const endTags: string[] = [];

  for (const [index, part] of documentOf(site.documents, source).parts.entries()) {
    if (typeof part === 'string') {
      section.html += part;
      continue;
    }
    switch (part.kind) {
      case 'heading': {
        const { id, alias } = anchorsOf(site, route).of(source, part);
        const depth = Math.max(2, part.depth);
        if (part.topLevel) {
          section = { heading: { id, text: part.text, depth }, html: '' };
          sections.push(section);
        }
        const tag = `h${Math.min(6, depth + shift)}`;
        section.html += `<${tag}${attributes({ id })}>`;
        if (alias) section.html += `<span${attributes({ id: alias })}></span>`;
        endTags.push(`${selfLink(id)}</${tag}>`);
        break;
      }
      case 'link': {
        const href = hrefTo(site, resolved?.targets.get(part), route, source);
        if (href !== undefined)
          section.html += `<a${attributes({ href, title: part.title, 'aria-label': part.label })}>`;
        endTags.push(href === undefined ? '' : '</a>');
        break;
      }
      case 'heading-end':
      case 'link-end':
        section.html += endTags.pop() ?? '';
        break;
      case 'widget': {
        const href = hrefTo(site, resolved?.targets.get(part), route, source);
        section.html += `<a${attributes({ href })}>${escapeHtml(resolved?.widgetTitles.get(part) ?? '')}</a>`;
        break;
      }
      case 'anchor':
        section.html += `<span${attributes({ id: anchorsOf(site, route).of(source, part).id })}></span>`;
        break;
      case 'image':
        section.html += resolved?.images.get(part) ?? '';
        break;
      case 'diagram':
        section.html += part.svg.replaceAll(DIAGRAM_ID, `tb-${digest(source.file.path).slice(0, 8)}-${index}-`);
        break;
    }
  }
  return sections;
}

export function joinSections(sections: Section[]): string {
  return sections.map(({ html }) => html).join('');
}

export function proseOn(site: Site, route: Route, source: Source, shift = 0): Prose {
  const sections = sectionsOn(site, route, source, shift);
  const headings = sections.flatMap(({ heading }) => heading ?? []);
  return { source: source.file.path, html: joinSections(sections), headings };
}
