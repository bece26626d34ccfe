import { readFileSync } from 'node:fs';
import type { Composer } from '../site/composer.ts';
import { hrefOf, paths } from '../site/urls.ts';
import { digest } from '../support/hash.ts';

export interface Assets {
  /** By their paths on the site. */
  files: Map<string, string | Uint8Array>;
  stylesheets: string[];
  modules: string[];
  themeScript: string;
  searchScript: string;
  logo?: string;
}

const compiled = (name: string): Buffer => readFileSync(new URL(`../assets/${name}`, import.meta.url));

/** Each name holds a digest of the content, so a host may let browsers keep it for ever. */
export function collectAssets({ site, images }: Composer, isLive: boolean): Assets {
  const { base, config, css = '', logo } = site.project;
  const files: Assets['files'] = new Map([[paths.favicon, compiled('favicon.svg')]]);
  const add = (name: string, content: string | Uint8Array = compiled(name)): string => {
    const path = paths.asset(name.replace('.', `.${digest(content).slice(0, 10)}.`));
    files.set(path, content);
    return hrefOf(base, path);
  };
  const accent = config.accent ? `\n:root{--accent-source:${config.accent}}\n` : '';
  return {
    files,
    stylesheets: [
      add('site.css'),
      ...(css + accent ? [add('custom.css', css + accent)] : []),
      ...(isLive ? [add('live.css')] : []),
    ],
    modules: [add('site.js'), ...(isLive ? [add('live.js')] : [])],
    themeScript: add('theme.js'),
    searchScript: add('search.js'),
    logo: logo && images.publish(logo).href,
  };
}
