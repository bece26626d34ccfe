import { builtSite } from '../serve/built-site.ts';
import { listen } from '../serve/listen.ts';
import { type ServeOptions, serveUntilStopped } from './serving.ts';

export async function previewCommand(folder: string, options: ServeOptions): Promise<void> {
  const site = builtSite(folder);
  const server = await listen(site, options);
  await serveUntilStopped(server, site.base, options);
}
