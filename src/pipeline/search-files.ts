import { buildIndex } from '../search/indexer.ts';
import { searchRecords } from '../search/records.ts';
import type { Site } from '../site/model.ts';
import { paths } from '../site/urls.ts';
import type { Cache } from './cache.ts';

/** The files of the search index, by their paths on the site. */
export async function searchFiles(site: Site, cache?: Cache): Promise<Map<string, string | Uint8Array>> {
  const files = await buildIndex(searchRecords(site), cache);
  return new Map(Array.from(files, ([name, content]) => [paths.searchIndex + name, content]));
}
