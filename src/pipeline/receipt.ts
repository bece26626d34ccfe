// A receipt records what a build read and wrote, so that the next can tell it has nothing to do.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { stampOf } from '../output/manifest.ts';
import { configCandidate, type ProjectOptions, trackRoots } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { Folder, type Observation } from '../track/folder.ts';
import type { Cache } from './cache.ts';

export interface Outcome {
  pages: number;
  diagnostics: Diagnostic[];
}

interface Receipt {
  outcome: Outcome;
  read: [root: string, Observation[]][];
  written: string;
}

function questionFor(options: ProjectOptions, out: string): string {
  const { content, base, site, drafts = false } = options;
  return JSON.stringify([
    'receipt',
    out,
    trackRoots(options),
    configCandidate(options),
    options.config,
    content && realPath(content),
    base,
    site,
    drafts,
  ]);
}

export function keepReceipt(
  cache: Cache,
  options: ProjectOptions,
  out: string,
  folders: Folder[],
  outcome: Outcome,
  written: string,
): void {
  const receipt: Receipt = { outcome, read: folders.map((folder) => [folder.root, folder.observations()]), written };
  cache.set(questionFor(options, out), receipt);
}

/** The last build's outcome, when every file that it read and wrote is still as it was. */
export function unchangedOutcome(cache: Cache, options: ProjectOptions, out: string): Outcome | undefined {
  const receipt = cache.get<Receipt>(questionFor(options, out));
  const holds = receipt?.read.every(([root, observations]) => new Folder(root).stillHolds(observations));
  return holds && receipt && receipt.written === stampOf(out) ? receipt.outcome : undefined;
}
