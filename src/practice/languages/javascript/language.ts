import type { Note } from '../../setup.ts';
import type { Language } from '../language.ts';
import { builtInModule, isTypeScript, resolveImport } from './modules.ts';

const BLOCK_COMMENT = /^[ \t]*\/\*[^]*?(\*\/|(?![^]))/gm;
const IMPORT = /^[ \t]*(?:import|export)\s(?!type\s)(?:[\w\s{},*$]{1,4000}?\bfrom\s*)?['"]([^'"\n]+)['"]/gm;
const REQUIRE = /^[^'"`/\n]{0,200}\b(?:require|import)\(\s*['"]([^'"\n]+)['"]\s*\)/gm;

/** Such tests are questions to the compiler, and there is none here. */
const isTypeTest = (path: string): boolean => /\.(tst|test-d)\.ts$|(^|\/)__typetests__\//.test(path);

export const javascript: Language = {
  id: 'javascript',
  name: 'JavaScript and TypeScript',
  suffixes: ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'],
  packages: [],
  importsOf(text) {
    const code = text.replace(BLOCK_COMMENT, '');
    return [...code.matchAll(IMPORT), ...code.matchAll(REQUIRE)].flatMap(([, specifier]) => specifier ?? []);
  },
  resolveImport,
  hasModule: (specifier) => builtInModule(specifier) !== undefined,
  canRun: (testFile) => !isTypeTest(testFile),
  notesOn(paths) {
    const notes = paths.filter(isTypeTest).map((file): Note => ({ message: 'typeTestsNotRun', file }));
    return paths.some(isTypeScript) ? [{ message: 'typesUnchecked' }, ...notes] : notes;
  },
};
