import { type Diagnostic, toReported } from '../diagnostics/diagnostic.ts';
import type { Cache } from '../pipeline/cache.ts';
import { bytesOf } from '../pipeline/file-bytes.ts';
import { searchFiles } from '../pipeline/search-files.ts';
import type { FileContent } from '../site/files/site-file.ts';
import { filesOf } from '../site/files/site-files.ts';
import { everyRoute, type LocalRoute } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import type { Page } from '../site/page.ts';
import { pageOf } from '../site/pages/page-of.ts';
import { problemsOf } from '../site/problems.ts';
import { paths, urlOf } from '../site/urls.ts';
import { getOrCreate } from '../support/maps.ts';
import { renderPage } from '../theme/render.ts';

/** A live site at one moment. A page is made when it is asked for, and so are the other files and the search index. */
export class Snapshot {
  readonly site: Site;
  readonly routes: Map<string, LocalRoute>;
  readonly revision: string;
  readonly #problems: Diagnostic[];
  readonly #cache?: Cache;
  #files?: Map<string, FileContent>;
  readonly #indexes = new Map<Site, Promise<Map<string, string | Uint8Array>>>();

  constructor(site: Site, problems: Diagnostic[], revision: string, cache?: Cache) {
    this.site = site;
    this.routes = everyRoute(site);
    this.#problems = problems;
    this.revision = revision;
    this.#cache = cache;
  }

  page(path: string): Page | undefined {
    const local = this.routes.get(path);
    if (!local) return undefined;
    const { site, route } = local;
    const eventsUrl = urlOf(this.site.project, paths.liveEvents);
    const problems = problemsOf(route, this.#problems).map(toReported);
    return { ...pageOf(site, route), live: { revision: this.revision, eventsUrl, problems } };
  }

  async read(path: string): Promise<string | Uint8Array | undefined> {
    const page = this.page(path);
    if (page) return renderPage(page);
    if (path.startsWith(paths.searchIndex)) {
      const isIn = ({ project }: Site): boolean => path.startsWith(paths.searchIndexOf(project.locale.code));
      const site = this.site.translations.find(isIn) ?? this.site;
      return (await getOrCreate(this.#indexes, site, () => searchFiles(site, this.#cache))).get(path);
    }
    this.#files ??= new Map(filesOf(this.site).map((file) => [file.path, file.content]));
    const content = this.#files.get(path);
    return content === undefined ? undefined : bytesOf(content, this.#cache);
  }
}
