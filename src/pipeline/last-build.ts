// The cache keeps what the last build read and wrote, so that the next can tell when it has nothing to do.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { stampOf } from '../output/manifest.ts';
import { LANGUAGES } from '../practice/languages/index.ts';
import { findRuntime } from '../practice/runtimes.ts';
import { configCandidate, type ProjectOptions, trackRoots } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import { Folder, type Input } from '../track/folder.ts';

export interface BuildSummary {
  pages: number;
  diagnostics: Diagnostic[];
  /** How to add each optional runtime that the site could use. */
  advice: string[];
}

export interface LastBuild {
  summary: BuildSummary;
  inputs: { root: string; inputs: Input[] }[];
  outputStamp: string;
}

export function lastBuildKey(options: ProjectOptions, out: string): string {
  const { content, config, base, site, drafts = false } = options;
  const folders = [trackRoots(options), configCandidate(options), config, content && realPath(content)];
  const runtimes = LANGUAGES.map((language) => findRuntime(language));
  return JSON.stringify(['last build', out, folders, base, site, drafts, runtimes]);
}

/** Whether every file that a build read and wrote is still as it was. */
export function isUpToDate(last: LastBuild, out: string): boolean {
  return (
    last.inputs.every(({ root, inputs }) => new Folder(root).isUnchanged(inputs)) && last.outputStamp === stampOf(out)
  );
}
