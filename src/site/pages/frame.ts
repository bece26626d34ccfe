// What surrounds the content of every page.
import { translator } from '../../messages/translator.ts';
import { getOrCreate } from '../../support/maps.ts';
import type { Track } from '../../track/model.ts';
import { alternatesOf, canonicalUrl, isListed } from '../files/listings.ts';
import { languageLinks, langOfName } from '../locales.ts';
import type { Route, Site } from '../model.ts';
import {
  ancestorsOf,
  counterpartsOf,
  courseAround,
  labelOf,
  locate,
  neighboursOf,
  sectionsOf,
  standingFor,
} from '../navigation.ts';
import type { FooterRecord, HeadRecord, Link, NavigationLink, PageFrame } from '../page.ts';
import { repositoryUrl } from '../repository.ts';
import { localPath, paths, urlOf } from '../urls.ts';
import { described, linkTo } from './common.ts';
import { editorAssetsOf } from './editor.ts';
import { sidebarOf } from './sidebar.ts';

function shortLink(site: Site, route: Route): Link {
  return linkTo(site, { path: route.path, title: labelOf(site, route) });
}

function headOf(site: Site, route: Route): HeadRecord {
  const t = translator(site.project);
  const own = route.kind === 'introduction' ? t('concept.introductionTitle', { concept: route.title }) : route.title;
  const exercise = 'essay' in route ? route.exercise.title : undefined;
  const siteTitle = route.course ? site.project.config.title : site.title;
  const names = new Set([own, exercise, route.course?.track.title, siteTitle].filter(Boolean));
  const hasAddress = site.project.origin !== undefined && route.kind !== 'not-found';
  const type = route.sources.length > 0 ? 'article' : 'website';
  const editor = route.kind === 'editor' ? editorAssetsOf(site, route) : undefined;
  return {
    title: [...names].map((name = '') => t.isolate(name)).join(' · '),
    noindex: !isListed(route),
    social: hasAddress ? { url: canonicalUrl(site, route), title: own, type } : undefined,
    alternates: alternatesOf(site, route),
    stylesheets: editor ? [editor.stylesheet] : [],
    scripts: editor ? [editor.script] : [],
  };
}

function headerOf(site: Site, route: Route): NavigationLink[] {
  const { section } = locate(route);
  // With one track the logo leads to its home, and with many there is no room to list them.
  const showsTrack = route.course !== undefined && site.courses.size > 1;
  return sectionsOf(site, route)
    .filter(({ kind }) => kind !== 'track' || showsTrack)
    .map((other) => ({ ...shortLink(site, other), current: other === section ? 'true' : undefined }));
}

function footerOf(site: Site, track: Track | undefined): FooterRecord {
  if (!track?.licence) return { trackTitle: track?.title };
  const { text } = track.licence;
  return {
    trackTitle: track.title,
    licence: { url: urlOf(site.project, paths.licence(track.slug)), isMit: /^\W*(The )?MIT License/i.test(text) },
    copyright: /^copyright .{1,100}$/im.exec(text.slice(0, 300))?.[0].replace(/\.$/, ''),
  };
}

export function frameOf(site: Site, route: Route): PageFrame {
  const { path, title, description, draft, course, edit } = route;
  const { previous, next } = neighboursOf(site, route);
  const credited = courseAround(site, route)?.track;
  return {
    path: localPath(site.project, path),
    url: urlOf(site.project, path),
    title,
    titleLang: langOfName(site.project, title),
    ...described(site, description),
    draft,
    track: course && { slug: course.track.slug, title: course.track.title },
    site: site.shared.site,
    head: headOf(site, route),
    header: headerOf(site, route),
    languages: languageLinks(site, route),
    sidebar: sidebarOf(site, route),
    breadcrumbs: ancestorsOf(standingFor(route)).map((above) => shortLink(site, above)),
    otherTracks: counterpartsOf(site, route).map((other) =>
      linkTo(site, { path: other.path, title: other.course.track.title }),
    ),
    editUrl: edit && repositoryUrl(site.project, edit, 'edit'),
    previous: previous && shortLink(site, previous),
    next: next && shortLink(site, next),
    footer: getOrCreate(site.shared.footers, credited, () => footerOf(site, credited)),
  };
}
