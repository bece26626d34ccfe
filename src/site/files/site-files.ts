import type { Site } from '../model.ts';
import { paths } from '../urls.ts';
import { downloadsOf } from './downloads.ts';
import { llms, robots, sitemap } from './listings.ts';
import type { SiteFile } from './site-file.ts';

/** Every file of the site but its pages and its search index. Each is made as it is asked for. */
export function* filesOf(site: Site): Generator<SiteFile> {
  for (const { track, syllabus } of site.courses.values()) {
    for (const exercise of syllabus.exercises) yield* downloadsOf(site.project.config, track, exercise);
    if (track.licence) yield { path: paths.licence(track.slug), content: track.licence.text };
  }
  yield* site.assets;
  yield { path: paths.llms, content: llms(site) };
  // GitHub Pages would otherwise hide the folder whose name starts with an underscore.
  yield { path: '/.nojekyll', content: '' };
  if (site.project.origin) {
    yield { path: paths.sitemap, content: sitemap(site) };
    yield { path: paths.robots, content: robots(site) };
  }
}
