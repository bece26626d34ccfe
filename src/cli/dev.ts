import { type CacheOptions, openCache } from '../pipeline/build.ts';
import { newProblems } from '../diagnostics/changes.ts';
import { summarise } from '../diagnostics/formats.ts';
import type { ProjectOptions } from '../project/options.ts';
import { listen } from '../serve/listen.ts';
import { LiveSite } from '../serve/live-site.ts';
import { printDiagnostics, printError, say } from './output.ts';
import { type ServeOptions, serveUntilStopped } from './serving.ts';

export async function devCommand(options: ProjectOptions & CacheOptions & ServeOptions): Promise<void> {
  const cache = openCache(options);
  const site = await LiveSite.start({
    ...options,
    cache,
    onError: printError,
    onUpdate: newProblems((added, all) => {
      printDiagnostics(added, process.stdout);
      say(`${summarise(all)}.`);
    }),
  });
  try {
    for (const sentence of (await site.current()).site.project.runtimes.advice) say(sentence);
    const server = await listen(site, options);
    await serveUntilStopped(server, site.base, options);
  } finally {
    await site.close();
    cache?.trim();
  }
}
