import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { buildIndex } from '../../lib/search/build-index.js';
import { type Filters, SearchEngine } from '../../src/client/search/engine.ts';
import type { SearchRecord, Section } from '../../src/search/format.ts';
import { scratch, write } from './fixture.ts';

/** A block of text: "# " starts a heading, four spaces a sample, and backticks mark inline code. */
function sectionOf(block: string, url: string): Section {
  if (block.startsWith('    ')) return { kind: 'code', text: block.trim() };
  const code = Array.from(block.matchAll(/`(.+?)`/g), ([, inline]) => inline);
  const text = block.replaceAll('`', '');
  return text.startsWith('# ') ? { kind: 'heading', text: text.slice(2), code, url } : { kind: 'prose', text, code };
}

export function record(kind: SearchRecord['kind'], title: string, ...blocks: string[]): SearchRecord {
  const url = `/${kind}/${title}/`;
  return { url, title, kind, description: '', sections: blocks.map((block) => sectionOf(block, `${url}#heading`)) };
}

export const trackOf = (title: string, records: SearchRecord[]) => ({
  slug: title.toLowerCase(),
  title,
  records: records.map((each) => ({ ...each, trackTitle: title })),
});

/** Indexes tracks with the real Pagefind, and searches them with the browser's code. */
export async function searchable(...tracks: ReturnType<typeof trackOf>[]) {
  const folder = write(scratch(), {
    ...Object.fromEntries(await buildIndex(tracks)),
    'package.json': { type: 'module' },
  });
  return async function search(text: string, ownTrack?: string, filters?: Filters) {
    const requests: string[] = [];
    vi.stubGlobal('fetch', async (url: string) => {
      requests.push(path.posix.relative(pathToFileURL(folder).pathname, new URL(url).pathname));
      return new Response(readFileSync(new URL(url)));
    });
    const engine = new SearchEngine(`${pathToFileURL(folder)}/`, ownTrack);
    const { results, corrected } = await engine.search(text, filters);
    const hits = await results.next();
    return { results, corrected, hits, titles: hits.map(({ title }) => title), requests };
  };
}
