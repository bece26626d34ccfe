import { LANGUAGES } from '../practice/languages/index.ts';
import { findRuntime, installCommand, type InstalledFile } from '../practice/runtimes.ts';
import type { Track } from '../track/model.ts';

export interface Runtimes {
  /** The files of each language whose exercises get an editor, by its id. A built-in language has an empty list. */
  installed: Record<string, InstalledFile[]>;
  /** For each language that lacks its runtime, a sentence with the command that adds it. */
  advice: string[];
}

export const NO_RUNTIMES: Runtimes = { installed: {}, advice: [] };

/** Looks only for the runtimes that some exercise could use. */
export function findRuntimes(tracks: readonly Track[]): Runtimes {
  const used = new Set(tracks.flatMap(({ exercises }) => exercises.map(({ workspace }) => workspace?.language)));
  const runtimes: Runtimes = { installed: {}, advice: [] };
  for (const language of LANGUAGES.filter(({ id }) => used.has(id))) {
    const files = findRuntime(language);
    if (files) runtimes.installed[language.id] = files;
    else runtimes.advice.push(`To let learners run ${language.name} in the browser: ${installCommand(language)}`);
  }
  return runtimes;
}
