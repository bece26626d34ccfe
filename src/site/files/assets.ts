import { narrowLocale } from '../../messages/catalogue.ts';
import type { Locale } from '../../messages/locale.ts';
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
  stylesheet: string;
  /** What a site with translations adds to it. */
  translatedStylesheet: string;
  themeScript: FileReference;
  /** These three are published with their messages, so each is given as its text. */
  script: string;
  searchScript: string;
  transferScript: string;
  live?: { stylesheet: FileReference; script: FileReference };
  /** By language, for those that the site has editors in. */
  editors: Record<string, EditorFiles>;
}

/** A script starts with the messages whose keys it names, so that no page loads another locale's, or more than it uses. */
function withMessages(script: string, locale: Locale): string {
  const names = new Set(script.match(/(?<=["'`])\w+\.\w+(?=["'`])/g));
  const { messages } = narrowLocale(locale, (key) => names.has(key));
  return `Object.assign(globalThis.trackbookMessages??={},${JSON.stringify(messages)});${script}`;
}

/** The record that all pages share, and the files that it and the pages' texts refer to. */
export function linkAssets(
  { project, title }: Plan,
  theme: ThemeFiles,
  images: ReadonlyMap<string, Image>,
): { record: SiteRecord; files: SiteFile[] } {
  const { config, css = '', logo, tracks, locale } = project;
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
    // An editor's page holds its own words, and downloads are finished files.
    locale: narrowLocale(locale, (key) => !/^(editor|download)\./.test(key)),
    homeUrl: urlOf(project, paths.home),
    iconUrl: urlOf(project, logo ? paths.image(logo.name) : paths.favicon),
    tracks: tracks.map((track) => ({ slug: track.slug, title: track.title })),
    search: {
      pageUrl: urlOf(project, paths.search),
      indexUrl: `${urlOf(project, paths.searchIndexOf(locale.code).slice(0, -1))}/`,
      scriptUrl: add('search.js', withMessages(theme.searchScript, locale)),
    },
    stylesheets: [
      add('site.css', theme.stylesheet + (project.localeCodes.length > 1 ? theme.translatedStylesheet : '')),
      ...(custom ? [add('custom.css', custom)] : []),
      ...(theme.live ? [add('live.css', theme.live.stylesheet)] : []),
    ],
    scripts: [
      add('site.js', withMessages(theme.script, locale)),
      ...(theme.live ? [add('live.js', theme.live.script)] : []),
    ],
    themeScript: add('theme.js', theme.themeScript),
    transferScript: add('transfer.js', withMessages(theme.transferScript, locale)),
  };
  return { record, files: Array.from(contents, ([path, content]) => ({ path, content })) };
}
