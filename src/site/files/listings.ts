// The site as programs read it: search engines and language models.
import { escapeHtml } from '../../support/text.ts';
import type { Page, Site } from '../model.ts';
import { hrefOf, paths } from '../urls.ts';

export function isListed({ kind, draft }: Page): boolean {
  return !draft && kind !== 'search' && kind !== 'not-found';
}

/** With the host when that is known. A lone track's home has two addresses, and the longer one outlasts a second track. */
export function canonicalUrl({ project }: Site, page: Page): string {
  return (
    (project.origin ?? '') +
    hrefOf(project.base, page.kind === 'track' ? paths.track(page.course.track.slug) : page.path)
  );
}

export function sitemap(site: Site): string {
  const urls = new Set(
    site.pages
      .values()
      .filter(isListed)
      .map((page) => canonicalUrl(site, page)),
  );
  const entries = Array.from(urls, (url) => `<url><loc>${escapeHtml(url)}</loc></url>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>\n`;
}

export function robots({ project }: Site): string {
  return `User-agent: *\nAllow: /\n\nSitemap: ${project.origin}${hrefOf(project.base, paths.sitemap)}\n`;
}

export function llms(site: Site): string {
  const line = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\[\]<]/g, '\\$&');
  const groups: Partial<Record<Page['kind'], string>> = {
    concept: 'concepts',
    exercise: 'exercises',
    doc: 'docs',
    book: 'book',
    guide: 'Guides',
  };
  const listed = site.pages.values().filter((page) => isListed(page) && page.kind in groups);
  const sections = Array.from(
    Map.groupBy(listed, ({ course, kind }) => `${course?.track.title ?? ''} ${groups[kind]}`.trim()),
    ([heading, pages]) => {
      const items = pages.map(
        (page) =>
          `- [${line(page.title)}](${canonicalUrl(site, page)})${page.description && `: ${line(page.description)}`}\n`,
      );
      return `\n## ${line(heading)}\n\n${items.join('')}`;
    },
  );
  return `# ${line(site.title)}\n\n> ${line(site.pages.get(paths.home)!.description)}\n${sections.join('')}`;
}
