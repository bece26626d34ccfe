import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters } from 'astro';
import type { LiveSite } from '../serve/live-site.ts';
import { AstroBuild } from './astro-build.ts';
import { forgetPages, startLiveSite } from './astro-dev.ts';
import { giveWayToCatchAll, HostRoutes, ROUTE_PATTERN } from './host-routes.ts';
import type { TrackbookOptions } from './options.ts';
import { builtPagesModule, livePageModule, livePagesModule, PAGES_MODULE } from './page-modules.ts';
import { plainly } from './plainly.ts';
import { siteOptions } from './site-options.ts';
import { componentFiles, virtualModules } from './vite-plugin.ts';

type Setup = HookParameters<'astro:config:setup'>;

/** Injects the route, and adds the hooks that feed it. */
export function setUp(options: TrackbookOptions, { config, command, injectRoute, updateConfig, logger }: Setup): void {
  let astro = config;
  let host = new HostRoutes();
  let build: AstroBuild | undefined;
  let live: LiveSite | undefined;
  let onRoutesChanged: (() => void) | undefined;

  async function loadPages(id: string): Promise<string> {
    if (build) return builtPagesModule(build.site, host);
    const snapshot = await live?.current();
    // Astro also starts a server to read its own types, and nobody asks that one for a page.
    if (!snapshot) return 'export const routes = []; export const pageAt = () => undefined;';
    return id === PAGES_MODULE ? livePagesModule(snapshot, host) : livePageModule(snapshot, id);
  }

  const hooks: AstroIntegration['hooks'] = {
    'astro:config:done': (done) => {
      astro = done.config;
    },
    'astro:routes:resolved': ({ routes }) => {
      host = new HostRoutes(routes);
      if (command === 'dev') giveWayToCatchAll(routes);
      onRoutesChanged?.();
    },
    'astro:server:setup': async ({ server }) => {
      if (!server.httpServer) return;
      onRoutesChanged = () => forgetPages(server);
      await live?.close();
      live = await plainly(() => startLiveSite(server, siteOptions(options, astro), () => host, logger));
      server.httpServer.once('close', () => void live?.close());
    },
    'astro:server:done': () => live?.close(),
    'astro:build:start': async () => {
      build = await plainly(() => AstroBuild.start(siteOptions(options, astro), logger));
    },
    'astro:build:generated': ({ dir }) => plainly(() => build?.addFiles(fileURLToPath(dir), host)),
    'astro:build:done': ({ dir, assets }) => {
      const pageFiles = (assets.get(ROUTE_PATTERN) ?? []).map((url) => fileURLToPath(url));
      return plainly(() => build?.finish(fileURLToPath(dir), host, pageFiles, options.strict));
    },
  };

  injectRoute({ pattern: ROUTE_PATTERN, entrypoint: new URL('route.astro', import.meta.url), prerender: true });
  updateConfig({
    vite: { plugins: [virtualModules(componentFiles(options, config), loadPages)] },
    // Added here, these hooks run after those of every integration that the user listed.
    integrations: [{ name: 'trackbook:site', hooks }],
  });
}
