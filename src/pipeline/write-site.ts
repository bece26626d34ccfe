import { setImmediate } from 'node:timers/promises';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { isLintRule } from '../diagnostics/rules.ts';
import { stopIndexer } from '../search/indexer.ts';
import { fileOf } from '../site/urls.ts';
import type { Edition } from './edition.ts';
import type { RunnerOptions } from './job-runner.ts';
import { type Content, searchFiles, siteFiles } from './site-files.ts';

/** Hands every file of the site to `write`, by its path in the output. Pagefind indexes meanwhile. */
export async function writeSite(
  edition: Edition,
  write: (file: string, content: Content) => void,
  { cache, onProgress }: RunnerOptions,
): Promise<void> {
  const indexing = searchFiles(edition, cache);
  const writePages = async (): Promise<void> => {
    const files = siteFiles(edition);
    let done = 0;
    for (const [path, make] of files) {
      // Lets the pipe to Pagefind flow.
      await setImmediate();
      write(fileOf(path), await make());
      onProgress?.('Writing', ++done, files.size);
    }
  };
  const outcomes = await Promise.allSettled([writePages(), indexing]);
  await stopIndexer();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  for (const [path, content] of await indexing) write(fileOf(path), content);
}

/** What a build reports: whatever kept the site from being what its authors wrote. */
export function buildDiagnostics({ site, diagnostics }: Edition, drafts = false): Diagnostic[] {
  return diagnostics
    .list(site.project.config.rules)
    .filter(({ rule }) => !isLintRule(rule) && !(drafts && rule === 'draft-link'));
}
