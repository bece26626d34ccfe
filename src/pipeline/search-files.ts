import { buildIndex, buildIndexWith, type IndexFiles, type PartCache } from '../search/build-index.ts';
import { Indexer } from '../search/indexer.ts';
import { searchRecords } from '../search/records.ts';
import { everySite } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import { paths } from '../site/urls.ts';
import { together } from '../support/together.ts';

function onSite({ project }: Site, files: IndexFiles): IndexFiles {
  const folder = paths.searchIndexOf(project.locale.code);
  return new Map(Array.from(files, ([name, content]) => [folder + name, content]));
}

/**
 * The files of one locale's search index, by their paths on the site. Every path but that of `catalogue.json` holds the
 * digest of the file's content, so a file is unchanged if the last build had its path.
 */
export async function searchFiles(site: Site, cache?: PartCache): Promise<IndexFiles> {
  return onSite(site, await buildIndex(searchRecords(site), cache));
}

/** Two locales are indexed at once, so that Pagefind need not wait, and few indexes are held in memory. */
const LOCALES_AT_ONCE = 2;

/** Hands the index of each locale to `use`, as it is finished. */
export async function indexEveryLocale(
  english: Site,
  cache: PartCache | undefined,
  use: (files: IndexFiles) => void,
): Promise<void> {
  const indexer = new Indexer();
  const waiting = everySite(english);
  const work = async (): Promise<void> => {
    try {
      for (let site = waiting.shift(); site; site = waiting.shift())
        use(onSite(site, await buildIndexWith(indexer, searchRecords(site), cache)));
    } finally {
      waiting.length = 0;
    }
  };
  try {
    await together(...Array.from({ length: LOCALES_AT_ONCE }, work));
  } finally {
    await indexer.stop();
  }
}
