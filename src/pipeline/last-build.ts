// The cache keeps what the last build read and wrote, so that the next does only what has changed.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { isUntouched, type WrittenFile } from '../output/written.ts';
import { LANGUAGES } from '../practice/languages/index.ts';
import { findRuntime } from '../practice/runtimes.ts';
import type { Folders } from '../project/folders.ts';
import { configCandidate, type ProjectOptions, trackRoots } from '../project/options.ts';
import { realPath } from '../support/paths.ts';
import type { Input } from '../track/folder.ts';

export interface BuildSummary {
  pages: number;
  files: number;
  diagnostics: Diagnostic[];
  /** How to add each optional runtime that the site could use. */
  advice: string[];
}

export interface LastBuild {
  /** Absent after a build with plugins, whose effect no record can capture. */
  settings?: string;
  summary: BuildSummary;
  inputs: { root: string; inputs: Input[] }[];
  written: [file: string, WrittenFile][];
}

const ORDINARY_TEXT_BYTES = 100_000;

export const lastBuildKey = (out: string): string => `last build ${out}`;

/** All that a site depends on besides the files that are read for it. */
export function settingsOf(options: ProjectOptions): string {
  const { content, config, base, site, drafts = false, translations, locales } = options;
  const folders = [trackRoots(options), configCandidate(options), config, content && realPath(content)];
  const runtimes = LANGUAGES.map((language) => findRuntime(language));
  return JSON.stringify([folders, base, site, drafts, runtimes, translations && realPath(translations), locales]);
}

export interface Comparison {
  /** Whether every file that the build read and wrote is still as it was. */
  isUpToDate: boolean;
  /** The text of the first file that has changed, if that is Markdown of an ordinary size. */
  editedText?: string;
}

/** What this reads, `folders` then knows. */
export function compareWith(last: LastBuild, out: string, folders: Folders): Comparison {
  for (const { root, inputs } of last.inputs) {
    const folder = folders.open(root);
    const changed = folder.firstChanged(inputs);
    if (!changed) continue;
    const [operation, file] = changed;
    const bytes = operation === 'read' && file.endsWith('.md') ? folder.read(file) : undefined;
    const isOrdinary = Buffer.isBuffer(bytes) && bytes.length < ORDINARY_TEXT_BYTES;
    return { isUpToDate: false, editedText: isOrdinary ? bytes.toString() : undefined };
  }
  return { isUpToDate: isUntouched(out, new Map(last.written)) };
}
