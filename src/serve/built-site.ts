import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { readManifest } from '../output/manifest.ts';
import { fileOf } from '../site/urls.ts';
import { Failure } from '../support/failure.ts';
import { isWithin, realPath } from '../support/paths.ts';
import type { Servable } from './respond.ts';

/** A folder that `build` wrote, under the base that it was built for. */
export function builtSite(folder: string): Servable {
  const root = realPath(folder);
  // Artifact stores drop hidden files, the manifest among them, so its absence is no reason to refuse.
  const manifest = readManifest(root);
  if (!manifest && !existsSync(path.join(root, '_trackbook'))) {
    throw new Failure(
      `${folder} holds no site that Trackbook built.`,
      'Run "trackbook build" first, or name its output folder.',
    );
  }
  return {
    base: manifest?.base ?? '/',
    async read(sitePath) {
      const file = realPath(path.join(root, fileOf(sitePath)));
      const isHidden = /[\\/]\./.test(sitePath) || sitePath.includes('//');
      return isWithin(root, file) && !isHidden ? readFile(file).catch(() => undefined) : undefined;
    },
  };
}
