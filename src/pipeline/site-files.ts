import { buildIndex } from '../search/indexer.ts';
import { searchRecords } from '../search/records.ts';
import { downloadsOf } from '../site/files/downloads.ts';
import { llms, robots, sitemap } from '../site/files/listings.ts';
import { paths } from '../site/urls.ts';
import { renderPage } from '../theme/render.ts';
import { createView, type Live } from '../theme/view.ts';
import type { Cache } from './cache.ts';
import type { Edition } from './edition.ts';

export type Content = string | Uint8Array;

/** Every file but the search index, by its path on the site. Each is made when asked for. */
export function siteFiles(
  { site, composer, layouts }: Edition,
  live?: Live,
): Map<string, () => Content | Promise<Content>> {
  const view = createView(composer, layouts, live);
  const files = new Map<string, () => Content | Promise<Content>>();
  for (const page of site.pages.values()) {
    files.set(page.path, () => renderPage(view, page));
    if (page.kind !== 'exercise') continue;
    for (const [name, make] of downloadsOf(page))
      files.set(paths.download(page.course.track.slug, page.exercise.slug, name), make);
  }
  for (const { slug, licence } of site.project.tracks) if (licence) files.set(paths.licence(slug), () => licence.text);
  for (const [path, content] of [...view.assets.files, ...composer.images.files]) files.set(path, () => content);
  files.set(paths.llms, () => llms(site));
  // GitHub Pages would otherwise hide the folder whose name starts with an underscore.
  files.set('/.nojekyll', () => '');
  if (site.project.origin) files.set(paths.sitemap, () => sitemap(site)).set(paths.robots, () => robots(site));
  return files;
}

export async function searchFiles({ composer }: Edition, cache?: Cache): Promise<Map<string, Content>> {
  const files = await buildIndex(searchRecords(composer), cache);
  return new Map(Array.from(files, ([name, content]) => [paths.searchIndex + name, content]));
}
