// Fills in what a rendered document leaves open: its ids, heading levels, links and images.
import {
  DIAGRAM_ID,
  type ImagePart,
  type LinkPart,
  type Part,
  type RenderedDocument,
  type WidgetPart,
  type WordsPart,
} from '../markdown/document.ts';
import type { Translator } from '../messages/translator.ts';
import { attributes, escapeHtml } from '../support/text.ts';
import type { Ids } from './anchors.ts';
import type { Heading } from './page.ts';

/** What the place that shows a document says about its open parts. */
export interface Surroundings {
  /** How many levels deeper than in their file the headings stand. */
  shift: number;
  t: Translator;
  /** The text is shown in English, on a page in another language. */
  isUntranslated?: boolean;
  /** Makes the ids in a diagram unique on the page. */
  diagramPrefix(index: number): string;
  ids(part: Part): Ids;
  /** Undefined leaves the link's text unlinked. */
  href(part: LinkPart | WidgetPart): string | undefined;
  widgetTitle(part: WidgetPart): string;
  imageHtml(part: ImagePart): string;
}

/** A run of HTML from one top-level heading to the next. The first has no heading. */
export interface Section {
  heading?: Heading;
  /** In a translation, the English heading in the same position. */
  englishHeading?: string;
  html: string;
}

function selfLink(id: string, t: Translator): string {
  return `<a class="anchor"${attributes({ href: `#${encodeURIComponent(id)}`, 'aria-label': t('text.sectionLink') })}></a>`;
}

function wordsHtml({ key, values, title, inAttribute }: WordsPart, { t, isUntranslated }: Surroundings): string {
  const words = t(key, values);
  const html = escapeHtml(title ? t('admonition.titled', { label: words, title }) : words);
  return isUntranslated && !inAttribute ? `<span lang="${t.locale.code}">${html}</span>` : html;
}

/** The document's finished HTML, cut before each top-level heading. */
export function complete({ parts }: RenderedDocument, around: Surroundings): Section[] {
  let section: Section = { html: '' };
  const sections = [section];
  const endTags: string[] = [];

  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      section.html += part;
      continue;
    }
    switch (part.kind) {
      case 'heading': {
        const { id, aliases, englishHeading } = around.ids(part);
        const depth = Math.max(2, part.depth);
        if (part.topLevel) {
          section = { heading: { id, text: part.text, depth }, englishHeading, html: '' };
          sections.push(section);
        }
        const tag = `h${Math.min(6, depth + around.shift)}`;
        section.html += `<${tag}${attributes({ id, ...part.attributes })}>`;
        for (const alias of aliases) section.html += `<span${attributes({ id: alias })}></span>`;
        endTags.push(`${selfLink(id, around.t)}</${tag}>`);
        break;
      }
      case 'link': {
        const href = around.href(part);
        const label = part.label && { 'aria-label': around.t(part.label.key, part.label.values) };
        if (href !== undefined) section.html += `<a${attributes({ href, ...part.attributes, ...label })}>`;
        endTags.push(href === undefined ? '' : '</a>');
        break;
      }
      case 'heading-end':
      case 'link-end':
        section.html += endTags.pop() ?? '';
        break;
      case 'widget':
        section.html += `<a${attributes({ href: around.href(part) })}>${escapeHtml(around.widgetTitle(part))}</a>`;
        break;
      case 'words':
        section.html += wordsHtml(part, around);
        break;
      case 'anchor':
        section.html += `<span${attributes({ id: around.ids(part).id })}></span>`;
        break;
      case 'image':
        section.html += around.imageHtml(part);
        break;
      case 'diagram':
        section.html += part.svg.replaceAll(DIAGRAM_ID, around.diagramPrefix(index));
        break;
    }
  }
  return sections;
}

export function joinSections(sections: Section[]): string {
  return sections.map(({ html }) => html).join('');
}

export function headingsIn(sections: Section[]): Heading[] {
  return sections.flatMap(({ heading }) => heading ?? []);
}
