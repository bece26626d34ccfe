// Trackbook's side of `astro build`. Astro writes the pages, and every other file of the site is added around them.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatText, summarise } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { manifestText } from '../output/manifest.ts';
import { openCache } from '../pipeline/build.ts';
import { prepareOnce, type PrepareOptions } from '../pipeline/prepare-once.ts';
import { writeOtherFiles } from '../pipeline/write-site.ts';
import { robots } from '../site/files/listings.ts';
import { everySite } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import { fileOf, localPath, paths } from '../site/urls.ts';
import { Failure } from '../support/failure.ts';
import { MANIFEST, relativePosix } from '../support/paths.ts';
import { plural } from '../support/text.ts';
import type { HostRoutes } from './host-routes.ts';

const NUMBERED = /-\d+\.xml$/;

/** The paths of the sitemaps that a crawler should be told of. An index stands for the numbered files that it lists. */
function sitemapsIn(out: string, host: HostRoutes): string[] {
  const found = [...readdirSync(out).map((name) => `/${name}`), ...host.paths].filter((file) =>
    /^\/[^/]*(sitemap[^/]*|-index)\.xml$/.test(file),
  );
  const isInIndex = (file: string): boolean =>
    NUMBERED.test(file) && found.includes(file.replace(NUMBERED, '-index.xml'));
  return [...new Set(found)].filter((file) => !isInIndex(file)).sort();
}

const inFolder = (page: string): string => page.replace(/\.html$/, '/index.html');

/** Astro writes a locale's 404.html into a folder, where no host looks for it, and with `trailingSlash: 'always'` the site's too. */
function moveNotFoundPage(out: string, file: string): void {
  const [misplaced, wanted] = [path.join(out, inFolder(file)), path.join(out, file)];
  if (!existsSync(misplaced) || existsSync(wanted)) return;
  renameSync(misplaced, wanted);
  if (readdirSync(path.dirname(misplaced)).length === 0) rmdirSync(path.dirname(misplaced));
}

export class AstroBuild {
  readonly site: Site;
  readonly #diagnostics: Diagnostic[];
  readonly #options: PrepareOptions;
  readonly #logger: AstroIntegrationLogger;
  readonly #written: string[] = [];

  static async start(options: PrepareOptions, logger: AstroIntegrationLogger): Promise<AstroBuild> {
    const { site, diagnostics } = await prepareOnce(options);
    return new AstroBuild(site, diagnostics, options, logger);
  }

  private constructor(site: Site, diagnostics: Diagnostic[], options: PrepareOptions, logger: AstroIntegrationLogger) {
    this.site = site;
    this.#diagnostics = diagnostics;
    this.#options = options;
    this.#logger = logger;
  }

  /** Done as soon as the pages are written, so that an adapter finds these files beside them. */
  async addFiles(out: string, host: HostRoutes): Promise<void> {
    for (const file of this.#notFoundFiles()) if (!host.has(`/${file}`)) moveNotFoundPage(out, file);
    const cache = openCache(this.#options);
    const write = (file: string, content: string | Uint8Array): void => {
      if (file !== fileOf(paths.robots)) this.#write(out, host, file, content);
    };
    await writeOtherFiles(this.site, { keep: () => false, write }, { cache });
    cache?.trim();
  }

  /** Done after every other integration, since one of them may write a sitemap. */
  finish(out: string, host: HostRoutes, pageFiles: string[], strict = false): void {
    const { project } = this.site;
    if (project.origin) this.#write(out, host, fileOf(paths.robots), robots(this.site, sitemapsIn(out, host)));
    const notFound = this.#notFoundFiles();
    const pages = pageFiles
      .map((file) => relativePosix(out, file))
      .map((file) => notFound.find((wanted) => inFolder(wanted) === file) ?? file);
    writeFileSync(path.join(out, MANIFEST), manifestText(project.base, [...pages, ...this.#written]));

    const diagnostics = this.#diagnostics;
    if (diagnostics.length > 0) this.#logger.warn(`\n${formatText(diagnostics, paintFor(process.stdout))}`);
    for (const sentence of project.runtimes.advice) this.#logger.info(sentence);
    this.#logger.info(`Added ${plural(pages.length, 'page')}. ${summarise(diagnostics)}.`);
    if (strict && diagnostics.length > 0)
      throw new Failure('With "strict", any diagnostic fails the build.', 'Mend those above.');
  }

  #notFoundFiles(): string[] {
    return everySite(this.site).map(({ project }) => fileOf(localPath(project, paths.notFound)));
  }

  #write(out: string, host: HostRoutes, file: string, content: string | Uint8Array): void {
    const target = path.join(out, file);
    if (host.has(`/${file}`) || (existsSync(target) && !readFileSync(target).equals(Buffer.from(content)))) {
      this.#logger.info(`The site has its own ${printable(file)}, which is kept.`);
      return;
    }
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, content);
    this.#written.push(file);
  }
}
