import type { Image } from '../../project/images.ts';
import { digest } from '../../support/hash.ts';
import type { FileReference } from '../../track/model.ts';
import type { Plan } from '../model.ts';
import type { SiteRecord } from '../page.ts';
import { paths, urlOf } from '../urls.ts';
import type { EditorFiles } from './editor-assets.ts';
import type { SiteFile } from './site-file.ts';

/** The theme's compiled files. Only a live preview has `live`. */
export interface ThemeFiles {
  favicon: FileReference;
  stylesheet: FileReference;
  script: FileReference;
  themeScript: FileReference;
  searchScript: FileReference;
  transferScript: FileReference;
  live?: { stylesheet: FileReference; script: FileReference };
  /** By language, for those that the site has editors in. */
  editors: Record<string, EditorFiles>;
}

/** The record that all pages share, and the files that it and the pages' texts refer to. */
export function linkAssets(
  { project, title }: Plan,
  theme: ThemeFiles,
  images: ReadonlyMap<string, Image>,
): { record: SiteRecord; files: SiteFile[] } {
  const { config, css = '', logo, tracks } = project;
  const contents = new Map<string, string | FileReference>([[paths.favicon, theme.favicon]]);
  for (const [path, { content }] of images) contents.set(path, content);
  if (logo) contents.set(paths.image(logo.name), logo.content);

  const add = (name: string, content: string | FileReference): string => {
    const version = typeof content === 'string' ? digest(content) : content.digest;
    const path = paths.versioned(name, version);
    contents.set(path, content);
    return urlOf(project, path);
  };
  const custom = css + (config.accent ? `\n:root{--accent-source:${config.accent}}\n` : '');
  const record: SiteRecord = {
    title,
    homeUrl: urlOf(project, paths.home),
    iconUrl: urlOf(project, logo ? paths.image(logo.name) : paths.favicon),
    tracks: tracks.map((track) => ({ slug: track.slug, title: track.title })),
    search: {
      pageUrl: urlOf(project, paths.search),
      indexUrl: `${urlOf(project, paths.searchIndex.slice(0, -1))}/`,
      scriptUrl: add('search.js', theme.searchScript),
    },
    stylesheets: [
      add('site.css', theme.stylesheet),
      ...(custom ? [add('custom.css', custom)] : []),
      ...(theme.live ? [add('live.css', theme.live.stylesheet)] : []),
    ],
    scripts: [add('site.js', theme.script), ...(theme.live ? [add('live.js', theme.live.script)] : [])],
    themeScript: add('theme.js', theme.themeScript),
    transferScript: add('transfer.js', theme.transferScript),
  };
  return { record, files: Array.from(contents, ([path, content]) => ({ path, content })) };
}
