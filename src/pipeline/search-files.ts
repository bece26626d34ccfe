import { buildIndex, type IndexFiles, type PartCache } from '../search/build-index.ts';
import { searchRecords } from '../search/records.ts';
import type { Site } from '../site/model.ts';
import { paths } from '../site/urls.ts';

/**
 * The files of one locale's search index, by their paths on the site. Every path but that of `catalogue.json` holds the digest
 * of the file's content, so a file is unchanged if the last build had its path.
 */
export async function searchFiles(site: Site, cache?: PartCache): Promise<IndexFiles> {
  const files = await buildIndex(searchRecords(site), cache);
  const folder = paths.searchIndexOf(site.project.locale.code);
  return new Map(Array.from(files, ([name, content]) => [folder + name, content]));
}
