import { buildIndex, buildIndexWith, type IndexFiles, type PartCache } from '../search/build-index.ts';
import { Indexer } from '../search/indexer.ts';
import { searchRecords } from '../search/records.ts';
import { everySite } from '../site/locales.ts';
import type { Site } from '../site/model.ts';
import { paths } from '../site/urls.ts';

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

/** The same for every locale, one after another, so that only one index is held at a time. */
export async function* everySearchFile(
  english: Site,
  cache?: PartCache,
): AsyncGenerator<[string, string | Uint8Array]> {
  const indexer = new Indexer();
  try {
    for (const site of everySite(english))
      yield* onSite(site, await buildIndexWith(indexer, searchRecords(site), cache));
  } finally {
    await indexer.stop();
  }
}
