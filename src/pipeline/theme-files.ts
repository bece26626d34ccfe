import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ThemeFiles } from '../site/files/assets.ts';
import { digest } from '../support/hash.ts';
import type { FileReference } from '../track/model.ts';

function compiled(name: string): FileReference {
  const file = fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
  return { file, digest: digest(readFileSync(file)) };
}

export function readThemeFiles(isLive: boolean): ThemeFiles {
  return {
    favicon: compiled('favicon.svg'),
    stylesheet: compiled('site.css'),
    script: compiled('site.js'),
    themeScript: compiled('theme.js'),
    searchScript: compiled('search.js'),
    live: isLive ? { stylesheet: compiled('live.css'), script: compiled('live.js') } : undefined,
  };
}
