// A page's record holds all that the page shows, as plain data. Components receive it as their `page` prop.
// Every `url` is ready for an `href`, and every `html` is sanitised. Any other string is text, and must be escaped.
import type { ReportedDiagnostic } from '../diagnostics/diagnostic.ts';
import type { Locale } from '../messages/locale.ts';
import type { EditorSetup, Note } from '../practice/setup.ts';

/** Set where a translated site shows something in English. */
export type Untranslated = 'en';

/** How a text that may have no translation is marked. */
export interface Fallback {
  lang?: Untranslated;
  /** Says so, in the reader's language. */
  notice?: string;
}

export interface Link {
  title: string;
  url: string;
  /** The name under which a learner's progress on that page is stored. */
  progressKey?: string;
  lang?: Untranslated;
}

/** Something that is named even when it has no page to link to. */
export type Chip = Omit<Link, 'url'> & { url?: string };

export interface Card extends Link {
  description: string;
  descriptionLang?: Untranslated;
}

export interface ConceptLink extends Chip {
  slug: string;
  blurb: string;
  blurbLang?: Untranslated;
  draft: boolean;
}

export interface Heading {
  id: string;
  text: string;
  /** Its level in its own file, where a title counts as 2. */
  depth: number;
}

/** A rendered file. */
export interface Prose extends Fallback {
  /** Its path in the track. */
  source: string;
  html: string;
  headings: Heading[];
}

export interface Person {
  name: string;
  url?: string;
}

export interface Credits {
  authors: Person[];
  contributors: Person[];
}

export interface Hint extends Fallback {
  source: string;
  html: string;
  /** The number of the task that it is for, as in "2" or "2a". */
  task?: string;
  heading?: string;
  /** It is for the exercise as a whole. */
  isGeneral: boolean;
  /** It holds anchors at most, so there is nothing to fold away. */
  isEmpty: boolean;
}

/** An exercise's instructions, cut into tasks so that each hint can stand beside its own. */
export interface Instructions {
  files: (Fallback & { source: string; tasks: { html: string; hints: Hint[] }[] })[];
  otherHints: Hint[];
  headings: Heading[];
}

export interface ExerciseFacts {
  kind: 'concept' | 'practice';
  difficulty?: 'easy' | 'medium' | 'hard';
  beta: boolean;
}

/** What is the same on every page of a site. */
export interface SiteRecord {
  title: string;
  /** Each locale has a record of its own. */
  locale: Locale;
  homeUrl: string;
  /** The logo, or else Trackbook's icon. */
  iconUrl: string;
  tracks: { slug: string; title: string }[];
  search: { pageUrl: string; indexUrl: string; scriptUrl: string };
  stylesheets: string[];
  /** Module scripts. */
  scripts: string[];
  /** A classic script that must run before the first paint. */
  themeScript: string;
  /** The module that exports and imports progress, which is loaded on demand. */
  transferScript: string;
}

export interface HeadRecord {
  /** For the browser's tab: the page's title, and where the page stands. */
  title: string;
  noindex: boolean;
  /** Present when the site's public address is known. */
  social?: { url: string; title: string; type: 'article' | 'website' };
  /** The page in each language, on a site with translations. */
  alternates?: { hreflang: string; url: string }[];
  /** What this page loads besides the site's own. The scripts are modules. */
  stylesheets: string[];
  scripts: string[];
}

export interface NavigationLink extends Link {
  /** The value of `aria-current`. */
  current?: 'page' | 'true';
}

export interface LanguageLink {
  code: string;
  /** The language's name for itself. */
  title: string;
  url: string;
}

export interface SidebarItem extends Link {
  draft: boolean;
}

export interface SidebarRecord {
  sections: NavigationLink[];
  groups: { label: string; items: SidebarItem[] }[];
  /** The item that this page is, or lies below. */
  currentUrl?: string;
  /** Where the whole list is, when it is too long to show. */
  moreUrl?: string;
}

export interface FooterRecord {
  /** Absent on a page that belongs to none of several tracks. */
  trackTitle?: string;
  licence?: { url: string; isMit: boolean };
  copyright?: string;
}

/** What only a live preview has. */
export interface LiveRecord {
  revision: string;
  eventsUrl: string;
  problems: ReportedDiagnostic[];
}

/** What every kind of page has. */
export interface PageFrame {
  /** From the site's root: without the base, and not encoded. */
  path: string;
  url: string;
  title: string;
  titleLang?: Untranslated;
  description: string;
  descriptionLang?: Untranslated;
  draft: boolean;
  track?: { slug: string; title: string };
  site: SiteRecord;
  head: HeadRecord;
  header: NavigationLink[];
  /** The same page in each language, on a site with translations. */
  languages?: LanguageLink[];
  sidebar: SidebarRecord;
  breadcrumbs: Link[];
  /** The pages with the same slug in other tracks, each under its track's name. */
  otherTracks: Link[];
  editUrl?: string;
  previous?: Link;
  next?: Link;
  footer: FooterRecord;
  live?: LiveRecord;
}

export interface TracksContent {
  kind: 'tracks';
  tracks: (Card & { slug: string; tags: string[]; conceptCount: number; exerciseCount: number })[];
  /** The tags that some track has, as "Paradigm" with "Functional" for `paradigm/functional`. */
  tagGroups: { title: string; tags: { tag: string; title: string }[] }[];
}

export interface TrackContent {
  kind: 'track';
  language: string;
  /** The pages of the syllabus in reading order, from which the next unread one is offered. */
  steps: Link[];
  snippet?: Prose;
  sections: Card[];
  about?: Prose;
  keyFeatures: { title: string; titleLang?: Untranslated; content: string; contentLang?: Untranslated }[];
}

/** A lesson. A wide screen places it by `x` and `y`. A narrow one gives each a row, with a dot in its `lane`. */
export interface MapBox {
  x: number;
  y: number;
  width: number;
  lane: number;
  rows: (ConceptLink & { label: string; height: number })[];
}

/** An edge on a narrow screen. It runs down a lane from one box's row to another's, and there turns to the dot. */
export interface MapLine {
  top: number;
  bottom: number;
  lane: number;
  endLane: number;
}

export interface ConceptMap {
  /** Absent when there is nothing to draw, or too much. */
  drawing?: {
    width: number;
    height: number;
    laneCount: number;
    boxes: MapBox[];
    /** `path` is SVG path data for a wide screen, and the ends are concept slugs. */
    edges: { path: string; line: MapLine; from: string; to: string }[];
  };
  /** The concepts that are in no lesson, and why. */
  apart: ConceptLink[];
  apartReason: 'untaught' | 'off-path' | 'unordered';
}

export interface SyllabusContent {
  kind: 'syllabus';
  steps: Link[];
  bookUrl: string;
  map: ConceptMap;
  lessons: { concepts: ConceptLink[]; needs: ConceptLink[]; exercise?: Link }[];
}

export interface ConceptContent {
  kind: 'concept' | 'introduction';
  slug: string;
  progressKey?: string;
  /** Present when the concept has both texts. */
  tabs?: { introductionUrl: string; aboutUrl: string };
  text?: Prose;
  links: Chip[];
  teacher?: Card;
  practice: Link[];
  /** Present when an edge of the map touches the concept's lesson. */
  neighbours?: Record<'needs' | 'here' | 'unlocks', ConceptLink[]>;
  credits: Credits;
}

export interface ExercisesContent {
  kind: 'exercises';
  exercises: (Card & ExerciseFacts & { draft: boolean; concepts: string[] })[];
  /** The concepts that some exercise teaches or practises. */
  concepts: { slug: string; title: string }[];
  /** Progress is exported and imported here, since the track has no syllabus page. */
  offersTransfer: boolean;
}

/** How to solve an exercise on one's own machine. */
export interface Solving {
  zip: Link;
  /** For Exercism's command-line tool. Absent when the track is not on exercism.org. */
  commands?: Record<'download' | 'test' | 'submit', string>;
  testFiles: string[];
  /** The track's advice on running tests. */
  testing?: Prose;
  plainFiles: Link[];
}

export interface ExerciseContent {
  kind: 'exercise';
  slug: string;
  progressKey?: string;
  facts: ExerciseFacts;
  teaches: ConceptLink[];
  practises: ConceptLink[];
  needs: ConceptLink[];
  introduction: Prose[];
  instructions?: Instructions;
  starters: { name: string; code: Prose }[];
  solving: Solving;
  /** Present when its tests can run in the browser. */
  editor?: Link;
  digDeeper: Card[];
  basedOn?: Chip;
  credits: Credits;
}

export interface EditorContent {
  kind: 'editor';
  introduction: Prose[];
  instructions?: Instructions;
  /** What the editor's script is given, its wording included. */
  setup: EditorSetup;
  notes: Note[];
}

export interface DigDeeperContent {
  kind: 'dig-deeper';
  introduction?: Prose;
  essays: (Card & { kind: 'approach' | 'article'; snippet?: Prose })[];
  credits: Credits;
}

export interface TextContent {
  kind: 'approach' | 'article' | 'doc' | 'free-page';
  text: Prose;
  credits?: Credits;
  /** The pages below it. */
  cards: Card[];
}

export interface BookChapter {
  kind: 'concept' | 'exercise';
  id: string;
  title: string;
  blurb: string;
  blurbLang?: Untranslated;
  texts: Prose[];
  instructions?: Instructions;
  credits: Credits;
}

export interface BookContent {
  kind: 'book';
  chapters: BookChapter[];
}

export interface HelpContent {
  kind: 'help';
  parts: { name: 'tests' | 'help' | 'debug' | 'representations'; text: Prose }[];
}

export interface ListContent {
  kind: 'docs' | 'free-pages' | 'search' | 'not-found';
  cards: Card[];
}

export type PageContent =
  | TracksContent
  | TrackContent
  | SyllabusContent
  | ConceptContent
  | ExercisesContent
  | ExerciseContent
  | EditorContent
  | DigDeeperContent
  | TextContent
  | BookContent
  | HelpContent
  | ListContent;

export type Page = PageFrame & PageContent;

/** The props of a component that shows any page, or one kind of page. */
export interface PageProps<Content extends PageContent = PageContent> {
  page: PageFrame & Content;
}
