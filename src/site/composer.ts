import type { Place, Report } from '../diagnostics/diagnostic.ts';
import { DIAGRAM_ID, type Part, type RenderedDocument } from '../markdown/document.ts';
import { digest } from '../support/hash.ts';
import { attributes, escapeHtml } from '../support/text.ts';
import type { Placed } from '../track/model.ts';
import { placeIn, type Source } from '../track/source.ts';
import { Anchors } from './anchors.ts';
import { Images } from './links/images.ts';
import { Linker } from './links/linker.ts';
import type { Page, Site } from './model.ts';

export interface Heading {
  id: string;
  text: string;
  /** Its level in its own file, where a title is 1 and counts as 2. */
  depth: number;
}

/** A run of HTML from one top-level heading to the next. The first has no heading. */
export interface Section {
  heading?: Heading & { html: string; place: Place };
  body: string;
}

/** Fits rendered documents into the pages of one site: their ids, heading levels, links and images. */
export class Composer {
  readonly site: Site;
  readonly images: Images;
  readonly #documents: ReadonlyMap<string, RenderedDocument>;
  readonly #anchors = new Map<Page, Anchors>();
  readonly #linker: Linker;
  readonly #report: Report;

  constructor(site: Site, documents: ReadonlyMap<string, RenderedDocument>, report: Report) {
    this.site = site;
    this.images = new Images(site, report);
    this.#documents = documents;
    this.#linker = new Linker(site, (page) => this.anchorsOf(page), this.images, report);
    this.#report = report;
  }

  documentOf(source: Source): RenderedDocument {
    return this.#documents.get(source.text)!;
  }

  anchorsOf(page: Page): Anchors {
    if (!this.#anchors.has(page))
      this.#anchors.set(page, new Anchors(page.sources, (source) => this.documentOf(source), page.kind !== 'book'));
    return this.#anchors.get(page)!;
  }

  /** The address for a link from JSON. */
  href(page: Page, { value, place }: Placed): string | undefined {
    return this.#linker.href(value, { page, place });
  }

  headings(page: Page, source: Source): Heading[] {
    return this.documentOf(source).parts.flatMap((part) =>
      typeof part !== 'string' && part.kind === 'heading' && part.topLevel
        ? { id: this.anchorsOf(page).of(source, part).id, text: part.text, depth: Math.max(2, part.depth) }
        : [],
    );
  }

  /** The text's HTML with its headings `shift` levels deeper, cut at each of them. */
  sections(page: Page, source: Source, shift = 0): Section[] {
    const sections: Section[] = [{ body: '' }];
    const closers: (() => void)[] = [];
    let html = '';
    const take = (): string => [html, (html = '')][0]!;

    for (const [index, part] of this.documentOf(source).parts.entries()) {
      if (typeof part === 'string') html += part;
      else if (part.kind === 'heading-end' || part.kind === 'link-end') closers.pop()?.();
      else if (part.kind === 'link') {
        const href = this.#linker.href(part.url, { page, source, place: placeIn(source, part.offset) });
        if (href !== undefined) html += `<a${attributes({ href, title: part.title, 'aria-label': part.label })}>`;
        closers.push(() => (html += href === undefined ? '' : '</a>'));
      } else if (part.kind === 'heading') {
        const { text, topLevel, offset } = part;
        const { id, alias } = this.anchorsOf(page).of(source, part);
        const depth = Math.max(2, part.depth);
        const tag = `h${Math.min(6, depth + shift)}`;
        if (topLevel) sections.at(-1)!.body = take();
        html += `<${tag}${attributes({ id })}>${alias ? `<span${attributes({ id: alias })}></span>` : ''}`;
        closers.push(() => {
          html += `<a class="anchor"${attributes({ href: `#${encodeURIComponent(id)}` })} aria-label="Link to this section"></a></${tag}>`;
          if (topLevel)
            sections.push({ heading: { id, text, depth, html: take(), place: placeIn(source, offset) }, body: '' });
        });
      } else html += this.#leaf(part, index, page, source);
    }
    sections.at(-1)!.body = html;
    return sections;
  }

  html(page: Page, source: Source, shift = 0): string {
    return joinSections(this.sections(page, source, shift));
  }

  /** Reports every problem in a page's texts and links, and gathers its images. */
  inspect(page: Page): void {
    for (const source of page.sources.filter(({ wrapped }) => !wrapped)) {
      for (const { rule, offset, message, hint } of this.documentOf(source).messages)
        this.#report(rule, placeIn(source, offset), message, hint);
      this.#resolveLinks(page, source);
    }
    if (page.kind === 'concept') for (const { url } of page.concept.links) this.href(page, url);
    if (page.kind === 'exercise' && page.exercise.sourceUrl) this.href(page, page.exercise.sourceUrl);
  }

  #resolveLinks(page: Page, source: Source): void {
    for (const part of this.documentOf(source).parts) {
      if (typeof part === 'string') continue;
      if (part.kind === 'link') this.#linker.href(part.url, { page, source, place: placeIn(source, part.offset) });
      else if (part.kind === 'image' || part.kind === 'widget') this.#leaf(part, 0, page, source);
    }
  }

  #leaf(part: Exclude<Part, string>, index: number, page: Page, source: Source): string {
    switch (part.kind) {
      case 'anchor':
        return `<span${attributes({ id: this.anchorsOf(page).of(source, part).id })}></span>`;
      case 'image':
        return this.images.html(part, placeIn(source, part.offset));
      case 'diagram':
        return part.svg.replaceAll(DIAGRAM_ID, `tb-${digest(source.file.path).slice(0, 8)}-${index}-`);
      case 'widget': {
        const { href, title } = this.#linker.widget(part, { page, source, place: placeIn(source, part.offset) });
        return `<a${attributes({ href })}>${escapeHtml(title)}</a>`;
      }
      default:
        return '';
    }
  }
}

export function joinSections(sections: Section[]): string {
  return sections.map(({ heading, body }) => (heading?.html ?? '') + body).join('');
}
