// The options and results of the library's functions. docs/manual/library.md describes them for users.
import type { Diagnostic, ReportedDiagnostic } from '../diagnostics/diagnostic.ts';
import type { PluginEntry } from '../markdown/user-plugins.ts';
import type { Heading, Page } from '../site/page.ts';

/** Each entry is a plugin, or `[plugin, options]`. They run on every text. */
export interface PluginOptions {
  remarkPlugins?: readonly PluginEntry[];
  rehypePlugins?: readonly PluginEntry[];
}

/** Which site is meant. Paths start at the current folder, and each option wins over trackbook.json. */
export interface SiteOptions extends PluginOptions {
  /** Folders that each hold a track's config.json. The default is the current folder. */
  tracks?: string[];
  /** The folder of free pages. The default is each track's `content`. */
  content?: string;
  /** The configuration file. The default is trackbook.json. */
  config?: string;
  /** A checkout of exercism/i18n, or a folder of its layout. */
  translations?: string;
  /** The locales to build besides English. The default is all that have a text for these tracks. */
  locales?: string[];
}

export interface LoadSiteOptions extends SiteOptions {
  /** The path that the site is served under, such as `/learn/`. */
  base?: string;
  /** The public address, for canonical links and a sitemap. */
  site?: string;
  /** Whether drafts get pages. */
  drafts?: boolean;
  /** Where to keep the cache. The default is `~/.cache/trackbook`. */
  cacheDir?: string;
  /** False neither reads nor writes the cache. */
  cache?: boolean;
  /** The same as `cache: false`, after the flag's name. */
  noCache?: boolean;
  /** How many threads render, from 1 to 64. */
  workers?: number;
  /** Called as the work goes on, with the name of its current step. */
  onProgress?: (step: string, done: number, total: number) => void;
}

export interface BuildOptions extends LoadSiteOptions {
  /** The folder to write. The default is `dist`. */
  out?: string;
  /** Whether any diagnostic makes `ok` false. The site is written either way. */
  strict?: boolean;
}

export interface CheckOptions extends SiteOptions {
  /** Whether a warning makes `ok` false too. */
  strict?: boolean;
  /** Makes the repairs that have one right answer, and reports what is left. */
  fix?: boolean;
  /** A git commit. Only what is new since then is reported. */
  since?: string;
  /** Accepted as the command's flag. Nothing is printed, so it changes nothing. */
  format?: 'text' | 'json' | 'github';
}

export interface Verdict {
  /** Whether the command would have ended with status 0. */
  ok: boolean;
  /** As in the report of `check --format json`. */
  diagnostics: ReportedDiagnostic[];
  /** The same diagnostics, each with its folder, its subject and its source line as well. */
  details: Diagnostic[];
}

export interface CheckResult extends Verdict {
  /** What `fix` changed: a file, by its track's folder and its path there, and the rule that it broke. */
  repairs: Pick<Diagnostic, 'root' | 'file' | 'rule'>[];
}

export interface BuildResult extends Verdict {
  /** How many pages the site has. */
  pages: number;
  /** How many files it has, the pages among them. Some hosts have a limit on that. */
  files: number;
  /** True when the output was up to date, and so was not written. */
  unchanged: boolean;
  /** How to add each optional runtime that the site's exercises could use. */
  advice: string[];
  /** Why the cache could not be written, if it could not. */
  cacheTrouble?: string;
}

export interface LoadedSite {
  title: string;
  /** The path that every URL starts with. */
  base: string;
  /** In reading order: the English ones, and then those of each other locale. */
  pages: Page[];
  diagnostics: ReportedDiagnostic[];
}

export interface RenderedMarkdown {
  /** The text's leading `#` title, which is not in `html`. */
  title?: string;
  html: string;
  headings: Heading[];
  diagnostics: ReportedDiagnostic[];
}
