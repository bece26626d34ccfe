import type { AstroIntegrationLogger, HookParameters } from 'astro';
import { newProblems } from '../diagnostics/changes.ts';
import { formatText, summarise } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import type { ProjectOptions } from '../project/options.ts';
import { LiveSite } from '../serve/live-site.ts';
import { respond, sitePath } from '../serve/respond.ts';
import { errorMessage } from '../support/failure.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

/** Answers for the site's pages in `astro dev`, and leaves every other request to Astro. Returns what stops it. */
export async function serveLive(
  server: Server,
  options: ProjectOptions,
  isOwnRoute: (path: string) => boolean,
  logger: AstroIntegrationLogger,
): Promise<() => Promise<void>> {
  const site = await LiveSite.start({
    ...options,
    onError: (error) => logger.error(printable(errorMessage(error))),
    onUpdate: newProblems((added, all) =>
      logger.info(`${added.length > 0 ? '\n' : ''}${formatText(added, paintFor(process.stdout))}${summarise(all)}.`),
    ),
  });
  server.middlewares.use((request, response, next) => {
    // Astro takes the base off before this runs.
    const { url, originalUrl = url } = request;
    const pass = (error?: unknown): void => {
      request.url = url;
      next(error);
    };
    request.url = originalUrl;
    const path = sitePath(request, site.base);
    if (path === undefined || isOwnRoute(path)) pass();
    else respond(site, request, response).then((answered) => answered || pass(), pass);
  });
  return () => site.close();
}
