// Trackbook's side of `astro dev`. Astro renders the pages, and a middleware serves every other file of the site.
import type { AstroIntegrationLogger, HookParameters } from 'astro';
import { newProblems } from '../diagnostics/changes.ts';
import { formatText, summarise } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { openCache } from '../pipeline/build.ts';
import type { PrepareOptions } from '../pipeline/prepare-once.ts';
import { LiveSite } from '../serve/live-site.ts';
import { respond, type Servable, sitePath } from '../serve/respond.ts';
import { errorMessage } from '../support/failure.ts';
import type { HostRoutes } from './host-routes.ts';
import { PAGES_MODULE } from './page-modules.ts';
import { VIRTUAL } from './vite-plugin.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

/** Makes Astro load the list of pages again, and with it the route that imports it. */
export function forgetPages(server: Server): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    const module = moduleGraph.getModuleById(VIRTUAL + PAGES_MODULE);
    if (module) moduleGraph.invalidateModule(module);
  }
}

function filesOnly(site: LiveSite): Servable {
  return {
    base: site.base,
    subscribe: (response) => site.subscribe(response),
    async read(path) {
      const snapshot = await site.current();
      return snapshot.routes.has(path) ? undefined : snapshot.read(path);
    },
  };
}

export async function startLiveSite(
  server: Server,
  options: PrepareOptions,
  hostRoutes: () => HostRoutes,
  logger: AstroIntegrationLogger,
): Promise<LiveSite> {
  const logProblems = newProblems((added, all) =>
    logger.info(`${added.length > 0 ? '\n' : ''}${formatText(added, paintFor(process.stdout))}${summarise(all)}.`),
  );
  const site = await LiveSite.start({
    ...options,
    cache: openCache(options),
    onError: (error) => logger.error(printable(errorMessage(error))),
    onUpdate(problems) {
      forgetPages(server);
      logProblems(problems);
    },
  });
  const files = filesOnly(site);
  server.middlewares.use((request, response, next) => {
    // Astro takes the base off before this runs.
    const { url, originalUrl = url } = request;
    const pass = (error?: unknown): void => {
      request.url = url;
      next(error);
    };
    request.url = originalUrl;
    const path = sitePath(request, site.base);
    if (path === undefined || hostRoutes().has(path)) pass();
    else respond(files, request, response).then((answered) => answered || pass(), pass);
  });
  return site;
}
