// The one place that spells addresses. A path here starts at the site's root, without the base, and is not encoded.
import type { UrlStyle } from '../project/options.ts';
import { ESSAY_GROUPS } from '../track/essays.ts';
import type { Essay } from '../track/model.ts';

/** What a project says of its addresses. */
interface Address {
  base: string;
  urlStyle: UrlStyle;
  locale: { code: string };
}

export const paths = {
  home: '/',
  search: '/search/',
  notFound: '/404.html',
  llms: '/llms.txt',
  sitemap: '/sitemap.xml',
  sitemapPart: (number: number): string => `/sitemap.${number}.xml`,
  robots: '/robots.txt',
  favicon: '/favicon.svg',
  searchIndex: '/_trackbook/search/',
  /** The folder of one locale's index. */
  searchIndexOf: (locale: string): string => `/_trackbook/search/${locale === 'en' ? '' : `${locale}/`}`,
  liveEvents: '/_trackbook/live',
  sandbox: '/_trackbook/sandbox.html',
  freePage: (slug: string): string => (slug ? `/docs/${slug}/` : '/docs/'),
  track: (track: string): string => `/tracks/${track}/`,
  licence: (track: string): string => `/tracks/${track}/LICENSE.txt`,
  syllabus: (track: string): string => `/tracks/${track}/concepts/`,
  concept: (track: string, concept: string): string => `/tracks/${track}/concepts/${concept}/`,
  introduction: (track: string, concept: string): string => `/tracks/${track}/concepts/${concept}/introduction/`,
  exercises: (track: string): string => `/tracks/${track}/exercises/`,
  exercise: (track: string, exercise: string): string => `/tracks/${track}/exercises/${exercise}/`,
  editor: (track: string, exercise: string): string => `/tracks/${track}/exercises/${exercise}/edit/`,
  download: (track: string, exercise: string, name: string): string => `/tracks/${track}/exercises/${exercise}/${name}`,
  digDeeper: (track: string, exercise: string): string => `/tracks/${track}/exercises/${exercise}/dig_deeper/`,
  essay: (track: string, exercise: string, kind: Essay['kind'], slug: string): string =>
    `/tracks/${track}/exercises/${exercise}/${ESSAY_GROUPS[kind]}/${slug}/`,
  help: (track: string): string => `/tracks/${track}/help/`,
  book: (track: string): string => `/tracks/${track}/print/`,
  docs: (track: string): string => `/docs/tracks/${track}/`,
  doc: (track: string, slug: string): string => `/docs/tracks/${track}/${slug}/`,
  /** The name holds a digest of the content, so a host may let browsers keep the file for ever. */
  versioned: (name: string, digest: string): string => `/_trackbook/${name.replace('.', `.${digest.slice(0, 10)}.`)}`,
  runtime: (path: string): string => `/_trackbook/runtimes/${path}`,
  image: (name: string): string => `/_trackbook/images/${name}`,
};

export function hrefOf(base: string, path: string): string {
  if (/^[\w/.-]*$/.test(path)) return base + path.slice(1);
  return base + path.slice(1).toWellFormed().split('/').map(encodeURIComponent).join('/');
}

/** Each locale has its own pages and an exercise's three texts. Zips, images and the like are stored once. */
const OWN_TO_A_LOCALE = /^(?!\/_trackbook\/).*\/$|^\/404\.html$|^\/tracks\/.*\/(README|HELP|HINTS)\.md$/s;

function pathIn(code: string, path: string): string {
  return code !== 'en' && OWN_TO_A_LOCALE.test(path) ? `/${code}${path}` : path;
}

/** Where a locale's site publishes what the English one has at `path`. */
export function localPath({ locale }: Pick<Address, 'locale'>, path: string): string {
  return pathIn(locale.code, path);
}

/** The address of a page or a file of the site, for a link. It is in the site's own locale, unless another is named. */
export function urlOf({ base, urlStyle, locale }: Address, englishPath: string, code = locale.code): string {
  const path = pathIn(code, englishPath);
  const url = hrefOf(base, path);
  if (urlStyle === 'folder' || !path.endsWith('/')) return url;
  if (urlStyle === 'exercism') return exercismUrl(hrefOf('/', path));
  if (url === '/') return url;
  if (urlStyle === 'bare') return url.slice(0, -1);
  return path === paths.home ? `${url}index.html` : `${url.slice(0, -1)}.html`;
}

/** The name under which a learner's progress on a page is stored. It must never change. */
export function progressKey(path: string): string | undefined {
  return /^\/tracks\/([^/]+\/(?:concepts|exercises)\/[^/]+)\/$/.exec(path)?.[1];
}

/** The file in the output that answers for a path. */
export function fileOf(path: string): string {
  return path.slice(1) + (path.endsWith('/') ? 'index.html' : '');
}

export function exercismUrl(path: string): string {
  return `https://exercism.org${path.replace(/\/$/, '')}`;
}

/** Undefined for a name that GitHub would not allow. */
export function profileUrl(name: string): string | undefined {
  return /^[\w-]{1,39}$/.test(name) ? `https://github.com/${name}` : undefined;
}
