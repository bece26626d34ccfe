// The link stage's own view of a site. What it hands on is in page.ts and files/site-file.ts.
import type { TextFile } from '../diagnostics/diagnostic.ts';
import type { Layout } from '../graph/layout.ts';
import type { Syllabus } from '../graph/syllabus.ts';
import type { ImagePart, LinkPart, WidgetPart } from '../markdown/document.ts';
import type { Workspace } from '../practice/workspace.ts';
import type { Project } from '../project/read-project.ts';
import type { Concept, Doc, Essay, Exercise, FreePage, Placed, Track } from '../track/model.ts';
import type { Source } from '../track/source.ts';
import type { Anchors } from './anchors.ts';
import type { Chapter } from './book.ts';
import type { Documents } from './documents.ts';
import type { EditorAssets } from './files/editor-assets.ts';
import type { SiteFile } from './files/site-file.ts';
import type { FooterRecord, SidebarItem, SiteRecord } from './page.ts';

/** A track as this site publishes it. */
export interface Course {
  track: Track;
  syllabus: Syllabus;
  concepts: Map<string, Concept>;
  exercises: Map<string, Exercise>;
  chapters: Chapter[];
}

/** One member for each kind, so that a test of `kind` narrows the type. */
type Each<Kind, Fields> = Kind extends string ? { kind: Kind } & Fields : never;

type Topic =
  | Each<'tracks' | 'free-pages' | 'search' | 'not-found', { course?: undefined }>
  | Each<'free-page', { course?: undefined; freePage: FreePage }>
  | Each<'track' | 'syllabus' | 'exercises' | 'docs' | 'help' | 'book', { course: Course }>
  | Each<'concept' | 'introduction', { course: Course; concept: Concept }>
  | Each<'exercise' | 'dig-deeper', { course: Course; exercise: Exercise }>
  | Each<'editor', { course: Course; exercise: Exercise; workspace: Workspace; parent: Route }>
  | Each<'approach' | 'article', { course: Course; exercise: Exercise; essay: Essay }>
  | Each<'doc', { course: Course; doc: Doc }>;

/** A page as it is planned: its address, its place among the others, and what it is about. */
export type Route = Topic & {
  path: string;
  title: string;
  description: string;
  draft: boolean;
  /** The texts that it shows, in order. */
  sources: Source[];
  /** The file that its edit link opens. */
  edit?: TextFile;
  parent?: Route;
};

export type RouteOf<Kind extends Route['kind']> = Extract<Route, { kind: Kind }>;

/** Which pages a site has. */
export interface Plan {
  project: Project;
  documents: Documents;
  title: string;
  courses: Map<string, Course>;
  home: Route;
  /** By path, in reading order. */
  routes: Map<string, Route>;
  children: Map<Route | undefined, Route[]>;
  /** The page that a link to a file or folder leads to, by its absolute path. */
  routeOfFile: Map<string, Route>;
  /** The ids on each page, filled in by `anchorsOf` as they are needed. */
  anchors: Map<Route, Anchors>;
}

/** A page of this site, or a heading on it. */
export interface PageTarget {
  /** Absent for a bare `#anchor`, which means whichever page shows the text. */
  route?: Route;
  anchor: string;
  query: string;
  /** The text of that page that the anchor was written for. */
  source?: Source;
}

/** Where a link leads: to a page, to a finished address, or nowhere. */
export type Target = PageTarget | string | undefined;

/** Every link and image of a site, each resolved once however many pages show it. */
export interface Resolved {
  texts: Map<Source, ResolvedText>;
  /** The addresses that JSON files give. */
  values: Map<Placed, Target>;
}

export interface ResolvedText {
  targets: Map<LinkPart | WidgetPart, Target>;
  widgetTitles: Map<WidgetPart, string>;
  /** The HTML of each image. */
  images: Map<ImagePart, string>;
}

/** All that the records of a site's pages are made from. */
export interface Site extends Plan {
  /** The concept maps. */
  layouts: ReadonlyMap<Course, Layout>;
  resolved: Resolved;
  /** The same site in each other locale. Only the English one has any. */
  translations: Site[];
  /** Stylesheets, scripts, images and runtimes. */
  assets: SiteFile[];
  /** By language. */
  editors: ReadonlyMap<string, EditorAssets>;
  /** The records that many pages refer to. The maps are filled in as pages need them. */
  shared: { site: SiteRecord; footers: Map<Track | undefined, FooterRecord>; sidebarItems: Map<Route, SidebarItem> };
}
