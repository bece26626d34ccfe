import { type CacheOptions, openCache } from '../pipeline/build.ts';
import { newProblems } from '../diagnostics/changes.ts';
import { summarise } from '../diagnostics/formats.ts';
import type { ProjectOptions } from '../project/options.ts';
import { listen } from '../serve/listen.ts';
import { LiveSite } from '../serve/live-site.ts';
import { respondNotFound } from '../serve/respond.ts';
import { printDiagnostics, printError, say } from './output.ts';
import { type ServeOptions, serveUntilStopped } from './serving.ts';

export async function devCommand(options: ProjectOptions & CacheOptions & ServeOptions): Promise<void> {
  const cache = openCache(options);
  const site = new LiveSite({
    ...options,
    cache,
    onError: printError,
    onUpdate: newProblems((added, all) => {
      printDiagnostics(added, process.stdout);
      say(`${summarise(all)}.`);
    }),
  });
  await site.start();
  try {
    const server = await listen(async (request, response) => {
      if (!(await site.respond(request, response))) await respondNotFound(site, response);
    }, options);
    await serveUntilStopped(server, site.base, options);
  } finally {
    await site.close();
    cache?.trim();
  }
}
