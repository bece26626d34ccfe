// A site with translations is one site for each locale, all with the same routes.
import { LOCALE_NAMES } from '../messages/locales.ts';
import { translator } from '../messages/translator.ts';
import type { Project } from '../project/read-project.ts';
import type { Source } from '../track/source.ts';
import type { Plan, Route, Site } from './model.ts';
import type { Fallback, LanguageLink } from './page.ts';
import { localPath, paths, urlOf } from './urls.ts';

export interface LocalRoute {
  site: Site;
  route: Route;
}

/** The English site, and then each translation of it. */
export function everySite(site: Site): Site[] {
  return [site, ...site.translations];
}

/** The pages of every locale, by the paths at which they are published. `pageOf` gives the record of each. */
export function everyRoute(english: Site): Map<string, LocalRoute> {
  const routes = new Map<string, LocalRoute>();
  for (const site of everySite(english)) {
    for (const [path, route] of site.routes) routes.set(localPath(site.project, path), { site, route });
  }
  return routes;
}

/** The same page in each of the site's languages. An address that led nowhere leads to each one's home. */
export function languageLinks({ project }: Plan, route: Route): LanguageLink[] | undefined {
  if (project.localeCodes.length === 1) return undefined;
  const path = route.kind === 'not-found' ? paths.home : route.path;
  return project.localeCodes.map((code) => ({ code, title: LOCALE_NAMES[code], url: urlOf(project, path, code) }));
}

/** Marks a text that a translated site shows in English. Code is in no language. */
export function fallbackOf(project: Project, source: Source): Fallback {
  if (project.locale.code === 'en' || source.original || source.wrapped) return {};
  return { lang: 'en', notice: translator(project)('text.untranslated') };
}

/** "en" for a name or a blurb that a translated site shows in English. */
export function langOfName({ inEnglish }: Project, name: string): 'en' | undefined {
  return inEnglish.has(name) ? 'en' : undefined;
}
