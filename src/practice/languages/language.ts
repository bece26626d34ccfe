import type { Note } from '../setup.ts';

/** An npm package that holds a part of a language's runtime, and that users install if they want it. */
export interface RuntimePackage {
  name: string;
  /** The major version that the runner is written for. */
  major: number;
  /** What the runner is given, by paths in the package. It knows each file by the last part of its path. */
  files: string[];
  /** Published beside those, as the package's licence asks, and never loaded. */
  notices?: string[];
}

/**
 * What a build knows of a language. Its folder also holds `editor.ts`, which colours it in the page, and `runner.ts`,
 * which runs its tests in the sandbox. Nothing here runs a track's code.
 */
export interface Language {
  /** The name of its folder. */
  id: string;
  name: string;
  /** An exercise is in this language when its solution and tests all have one of these suffixes. */
  suffixes: string[];
  packages: RuntimePackage[];
  /** The modules that a text imports, as it spells them. */
  importsOf(text: string): string[];
  /** The file among `paths` that an import means, if any. */
  resolveImport(specifier: string, importer: string, paths: string[]): string | undefined;
  /** Whether the runtime has a module that is not among the exercise's files. */
  hasModule(specifier: string): boolean;
  /** False for a test file that is shown and not run. */
  canRun?(testFile: string): boolean;
  /** What the page should say about running these solution and test files. */
  notesOn?(paths: string[]): Note[];
}
