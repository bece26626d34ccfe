import { posix } from 'node:path';
import type { Place, Report } from '../../diagnostics/diagnostic.ts';
import type { WidgetPart } from '../../markdown/document.ts';
import { didYouMean } from '../../support/nearest.ts';
import { shorten, titleFromSlug } from '../../support/text.ts';
import type { Source } from '../../track/source.ts';
import type { Anchors } from '../anchors.ts';
import { type Chapter, chaptersOf } from '../book.ts';
import type { Page, Site } from '../model.ts';
import { absolutePath } from '../plan.ts';
import { repositoryUrl } from '../repository.ts';
import { exercismUrl, hrefOf, paths } from '../urls.ts';
import { type Address, readAddress } from './address.ts';
import { explainMissingPage, pageAtExercismPath } from './exercism.ts';
import { isImage, type Images } from './images.ts';

/** Where a link stands. */
export interface Origin {
  page: Page;
  /** Absent for a link from JSON. */
  source?: Source;
  place: Place;
}

interface Target {
  page: Page;
  anchor?: string;
  query?: string;
  /** The text of that page that the anchor was written for. */
  source?: Source;
}

function widgetPath({ target, slugs }: WidgetPart): string {
  const [track = '', slug = '', essay = ''] = slugs;
  if (target === 'approach' || target === 'article') return paths.essay(track, slug, target, essay);
  return paths[target === 'concept' ? 'concept' : 'exercise'](track, slugs.slice(1).join('/'));
}

/** Turns the addresses that authors write into ones that work on this site, and reports those that cannot. */
export class Linker {
  readonly #site: Site;
  readonly #anchorsOf: (page: Page) => Anchors;
  readonly #images: Images;
  readonly #report: Report;
  readonly #chapters = new Map<Page, Map<string, Chapter>>();

  constructor(site: Site, anchorsOf: (page: Page) => Anchors, images: Images, report: Report) {
    this.#site = site;
    this.#anchorsOf = anchorsOf;
    this.#images = images;
    this.#report = report;
  }

  /** Undefined when there is nothing to link to, and the text stands alone. */
  href(url: string, origin: Origin): string | undefined {
    const address = readAddress(url);
    switch (address.kind) {
      case 'external':
        return address.href;
      case 'exercism':
        return this.#fromExercism(address, url.startsWith('/'), origin);
      case 'relative':
        return address.path
          ? this.#fromFile(address, origin)
          : this.#to({ ...address, page: origin.page, source: origin.source }, origin);
      case 'empty':
        this.#report('dead-link', origin.place, 'This link has no address.', 'Put one between the parentheses.');
        return undefined;
      case 'unsafe':
        this.#report(
          'unsafe-url',
          origin.place,
          `${shorten(url, 60)} is not a safe web address, so it is not linked.`,
          'Use an address that starts with https://.',
        );
        return undefined;
    }
  }

  widget(widget: WidgetPart, origin: Origin): { href: string; title: string } {
    const path = widgetPath(widget);
    const href = this.#fromExercism(
      { kind: 'exercism', path, query: '', anchor: '', href: exercismUrl(path) },
      false,
      origin,
    );
    const draft = this.#site.courses
      .get(widget.slugs[0]!)
      ?.track[widget.target === 'concept' ? 'concepts' : 'exercises'].find(
        ({ slug }) => slug === widget.slugs.slice(1).join('/'),
      );
    const title = pageAtExercismPath(this.#site, path)?.title ?? draft?.title ?? titleFromSlug(widget.slugs.at(-1)!);
    return { href: href ?? exercismUrl(path), title };
  }

  #fromExercism(address: Address & { kind: 'exercism' }, isRooted: boolean, origin: Origin): string | undefined {
    const page = pageAtExercismPath(this.#site, address.path);
    // A free page may share its path with a page of Exercism's own, which a full address means.
    if (page && (isRooted || page.course)) return this.#to({ ...address, page }, origin);
    if (isRooted && !/^\/(tracks|docs)\b/.test(address.path)) {
      const own = this.#site.pages.get(address.path.replace(/\/?$/, '/'));
      if (own && origin.page.kind === 'guide') return this.#to({ ...address, page: own }, origin);
      const isFile =
        address.path.length > 1 && this.#site.project.readers.get(origin.place.file.root)?.has(address.path.slice(1));
      if (isFile) return this.#fromFile(address, origin);
    }
    const problem = explainMissingPage(this.#site, address.path);
    if (problem) this.#report(problem[0], origin.place, problem[1], problem[2]);
    return address.href;
  }

  #fromFile(address: Extract<Address, { path: string }>, origin: Origin): string | undefined {
    const { root, track, path: from } = origin.place.file;
    const { folder } = this.#site.project.readers.get(root)!;
    const wanted = address.path.startsWith('/') ? address.path.slice(1) : posix.join(posix.dirname(from), address.path);
    const entry = [wanted, `${wanted.replace(/\/$/, '')}.md`]
      .map((file) => folder.find(file))
      .find((found) => 'path' in found);
    const file = entry && absolutePath({ root, path: entry.path });
    const page = file === undefined ? this.#pageBeside(address.path, origin.page) : this.#site.pageOfFile.get(file);
    if (page)
      return this.#to(
        { ...address, page, source: page.sources.find((source) => absolutePath(source.file) === file) },
        origin,
      );
    if (!entry) {
      const names = folder.list(posix.dirname(wanted));
      const hint = didYouMean(
        posix.basename(wanted),
        names,
        'Mend the path, or give a full address that starts with https://.',
      );
      this.#report(
        'dead-link',
        origin.place,
        `${shorten(address.path, 80)} leads to no file, so it is not linked.`,
        hint,
      );
      return undefined;
    }
    if (isImage(entry.path)) return this.#images.copy(entry.path, origin.place);
    const url = repositoryUrl(this.#site, { track, path: entry.path }, 'blob');
    if (url) return address.anchor ? `${url}#${encodeURIComponent(address.anchor)}` : url;
    const hint = 'Give a full address, or set "repository" in trackbook.json.';
    this.#report(
      'unpublished-link',
      origin.place,
      `${entry.path || 'That folder'} has no page on the site, so it is not linked.`,
      hint,
    );
    return undefined;
  }

  /** Some links are written against the page's address, which on exercism.org has no last slash. */
  #pageBeside(relative: string, { path }: Page): Page | undefined {
    return [posix.dirname(path), path]
      .map((from) => pageAtExercismPath(this.#site, posix.join(from, relative)))
      .find(Boolean);
  }

  #to({ page, anchor, query = '', source }: Target, origin: Origin): string {
    const id = anchor ? this.#anchorsOf(page).find(anchor, source) : undefined;
    if (origin.page.kind === 'book') {
      const inBook =
        page === origin.page ? (id ?? this.#chapterWith(origin)) : this.#inBook(origin.page, page, id && anchor);
      if (inBook) return `#${encodeURIComponent(inBook)}`;
    } else if (anchor && !id && !(anchor === 'top' && page === origin.page)) {
      const message = `"${page.title}" has no heading for #${shorten(anchor, 60)}, so the link leads to its top.`;
      const names = this.#anchorsOf(page).names().slice(0, 500);
      this.#report(
        'dead-anchor',
        origin.place,
        message,
        didYouMean(anchor, names, 'Use the id of one of its headings, or drop the anchor.'),
      );
    }
    if (page.draft && !origin.page.draft) {
      this.#report(
        'draft-link',
        origin.place,
        `"${page.title}" is a draft, so readers cannot follow this link.`,
        'Finish the draft, or remove the link.',
      );
    }
    const fragment = id ? `#${encodeURIComponent(id)}` : '';
    return page === origin.page && fragment ? fragment : hrefOf(this.#site.project.base, page.path) + query + fragment;
  }

  #chaptersOf(book: Page): Map<string, Chapter> {
    if (!this.#chapters.has(book))
      this.#chapters.set(book, new Map(chaptersOf(book.course!).map((chapter) => [chapter.path, chapter])));
    return this.#chapters.get(book)!;
  }

  #chapterWith({ page, source }: Origin): string | undefined {
    return this.#chaptersOf(page)
      .values()
      .find(({ sources }) => sources.includes(source!))?.id;
  }

  #inBook(book: Page, page: Page, anchor: string | undefined): string | undefined {
    const chapter = this.#chaptersOf(book).get(page.path);
    const ids = anchor ? chapter?.sources.map((source) => this.#anchorsOf(book).findIn(source, anchor)) : undefined;
    return ids?.find(Boolean) ?? chapter?.id;
  }
}
