// Astro may render in another thread or another runtime, so page records reach the route as the text of a module.
import { fileURLToPath } from 'node:url';
import { stringify } from 'devalue';
import type { Snapshot } from '../serve/snapshot.ts';
import { everyRoute } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { type HostRoutes, routeParameter } from './host-routes.ts';

export const PAGES_MODULE = 'virtual:trackbook/pages';
/** In `astro dev`, the modules below this path each hold one page. */
export const LIVE_PAGE_PREFIX = '/@trackbook/page/';

/** A string literal in which no bundler can take a track's text for code to rewrite, such as `import.meta.env`. */
function literal(text: string): string {
  return JSON.stringify(text).replace(
    /import|process|__/g,
    (word) => `\\u00${word.charCodeAt(0).toString(16)}${word.slice(1)}`,
  );
}

const jsonOf = (value: unknown): string => `JSON.parse(${literal(JSON.stringify(value))})`;

function routesExport(site: Site, host: HostRoutes): string {
  const paths = [...everyRoute(site).keys()].filter((path) => !host.has(path));
  return `export const routes = ${jsonOf(paths.map((path) => ({ path, parameter: routeParameter(path) })))};`;
}

/** Every page at once. devalue writes a record that pages share, such as a sidebar's item, only once. */
export function builtPagesModule(site: Site, host: HostRoutes): string {
  const pages = new Map(Array.from(everyRoute(site), ([path, local]) => [path, pageOf(local.site, local.route)]));
  return `import { parse } from ${JSON.stringify(fileURLToPath(import.meta.resolve('devalue')))};
${routesExport(site, host)}
const pages = parse(${literal(stringify(pages))});
export const pageAt = async (path) => pages.get(path);`;
}

/** Only the list of pages, since an edit should cost no more than the page that is being looked at. */
export function livePagesModule({ site, revision }: Snapshot, host: HostRoutes): string {
  return `${routesExport(site, host)}
export async function pageAt(path) {
  const code = [...path].map((character) => character.codePointAt(0)).join('-');
  return (await import(/* @vite-ignore */ '${LIVE_PAGE_PREFIX}${revision}/' + code)).default;
}`;
}

/** The id spells the path in code points, since Vite reads meaning into dots, question marks and percent signs. */
export function livePageModule(snapshot: Snapshot, id: string): string {
  const code = id.slice(id.lastIndexOf('/') + 1);
  const path = String.fromCodePoint(...code.split('-').map(Number));
  return `export default ${jsonOf(snapshot.page(path) ?? snapshot.page('/404.html'))};`;
}
