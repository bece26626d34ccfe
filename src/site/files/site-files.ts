import { uniqueBy } from '../../support/maps.ts';
import { everySite } from '../locales.ts';
import type { Site } from '../model.ts';
import { paths } from '../urls.ts';
import { downloadsOf } from './downloads.ts';
import { llms, robots } from './listings.ts';
import type { SiteFile } from './site-file.ts';
import { sitemaps } from './sitemaps.ts';

/** Every file of the site and its translations, but their pages and search indexes. Each is made as it is asked for. */
export function* filesOf(site: Site): Generator<SiteFile> {
  const sites = everySite(site);
  for (const { project, courses } of sites) {
    for (const { track, syllabus } of courses.values()) {
      for (const exercise of syllabus.exercises) yield* downloadsOf(project, track, exercise);
    }
  }
  for (const { slug, licence } of site.project.tracks) {
    if (licence) yield { path: paths.licence(slug), content: licence.text };
  }
  const assets = sites.flatMap((each) => each.assets);
  yield* uniqueBy(assets, ({ path }) => path);
  yield { path: paths.llms, content: llms(site) };
  // GitHub Pages would otherwise hide the folder whose name starts with an underscore.
  yield { path: '/.nojekyll', content: '' };
  if (site.project.origin) {
    yield* sitemaps(site);
    yield { path: paths.robots, content: robots(site) };
  }
}
