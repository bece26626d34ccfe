import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Layout } from '../graph/layout.ts';
import type { Composer } from '../site/composer.ts';
import type { Course, Page, PageOf, Site } from '../site/model.ts';
import { hrefOf } from '../site/urls.ts';
import { type Assets, collectAssets } from './assets.ts';

/** What only a live preview has. */
export interface Live {
  problems: Diagnostic[];
  revision: string;
}

/** All that a component may draw on. */
export interface View {
  site: Site;
  composer: Composer;
  layouts: Map<Course, Layout>;
  assets: Assets;
  live?: Live;
  href: (path: string) => string;
}

export interface PageProps<Kind extends Page['kind'] = Page['kind']> {
  view: View;
  page: PageOf<Kind>;
}

export function createView(composer: Composer, layouts: View['layouts'], live?: Live): View {
  const { site } = composer;
  const hrefs = new Map<string, string>();
  const href = (path: string): string => hrefs.get(path) ?? hrefs.set(path, hrefOf(site.project.base, path)).get(path)!;
  return { site, composer, layouts, live, href, assets: collectAssets(composer, live !== undefined) };
}

/** The name under which a learner's progress on a page is stored. It must never change. */
export function progressKey(path: string): string | undefined {
  return /^\/tracks\/([^/]+\/(?:concepts|exercises)\/[^/]+)\/$/.exec(path)?.[1];
}
