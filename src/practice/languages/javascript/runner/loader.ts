import type { Files } from '../../../setup.ts';
import { type BuiltInModule, builtInModule, resolveImport } from '../modules.ts';
import { compile, type Compiled } from './compile.ts';

interface Module {
  exports: unknown;
}

interface Environment {
  builtIns: Record<BuiltInModule, unknown>;
  /** Gives the `jest` object of one module, whose paths start from that module. */
  jestFor: (importer: string) => unknown;
}

/** Marks the exercise's own files in a stack trace. */
export const SOURCE_PREFIX = 'exercise:///';

const evaluate = eval;

/** Loads the exercise's files as CommonJS modules, with Jest's way of replacing one. */
export class Loader {
  readonly #files: Files;
  readonly #environment: Environment;
  readonly #compiled = new Map<string, Compiled>();
  readonly #modules = new Map<string, Module>();
  readonly #mocks = new Map<string, { factory: () => unknown; module?: Module }>();

  constructor(files: Files, environment: Environment) {
    this.#files = files;
    this.#environment = environment;
  }

  /** A test file may await at its top level. */
  async loadTests(path: string): Promise<void> {
    await this.#execute(path, { exports: {} }, 'async function');
  }

  require(specifier: string, importer: string): unknown {
    const mock = this.#mocks.get(this.#identify(specifier, importer));
    if (!mock) return this.requireActual(specifier, importer);
    mock.module ??= { exports: mock.factory() };
    return mock.module.exports;
  }

  requireActual(specifier: string, importer: string): unknown {
    const { builtIns, jestFor } = this.#environment;
    const builtIn = builtInModule(specifier);
    if (builtIn === '@jest/globals') return Object.assign({ jest: jestFor(importer) }, builtIns[builtIn]);
    if (builtIn) return builtIns[builtIn];
    const path = resolveImport(specifier, importer, Object.keys(this.#files));
    if (path === undefined) throw new Error(`Cannot find module '${specifier}' from '${importer}'`);

    const loaded = this.#modules.get(path);
    if (loaded) return loaded.exports;
    const module: Module = { exports: {} };
    this.#modules.set(path, module);
    if (path.endsWith('.json')) module.exports = JSON.parse(this.#files[path] ?? '');
    else this.#execute(path, module, 'function');
    return module.exports;
  }

  mock(specifier: string, importer: string, factory: () => unknown): void {
    this.#mocks.set(this.#identify(specifier, importer), { factory });
  }

  unmock(specifier: string, importer: string): void {
    this.#mocks.delete(this.#identify(specifier, importer));
  }

  forgetModules(): void {
    this.#modules.clear();
    for (const mock of this.#mocks.values()) mock.module = undefined;
  }

  /** The body of a test's function, as its author wrote it. */
  sourceOf(callback: unknown, path: string): string {
    const compiled = this.#compile(path, true);
    const offset = compiled.code.indexOf(String(callback));
    if (offset < 0) return '';
    return compiled.callbacks.get(compiled.code.slice(0, offset).split('\n').length) ?? '';
  }

  #identify(specifier: string, importer: string): string {
    return builtInModule(specifier) ?? resolveImport(specifier, importer, Object.keys(this.#files)) ?? specifier;
  }

  #compile(path: string, isTestFile: boolean): Compiled {
    const compiled = this.#compiled.get(path) ?? compile(path, this.#files[path] ?? '', isTestFile);
    this.#compiled.set(path, compiled);
    return compiled;
  }

  #execute(path: string, module: Module, kind: 'function' | 'async function'): unknown {
    const scope = {
      module,
      exports: module.exports,
      require: (specifier: string) => this.require(specifier, path),
      jest: this.#environment.jestFor(path),
    };
    // The wrapper shares the first line, so that lines keep their numbers. The code may declare its names again.
    const { code } = this.#compile(path, kind === 'async function');
    const wrapped = `(${Object.keys(scope).join()}) => (${kind} () {${code}\n})()`;
    const run = evaluate(`${wrapped}\n//# sourceURL=${SOURCE_PREFIX}${encodeURI(path)}`) as (
      ...values: unknown[]
    ) => unknown;
    return run(...Object.values(scope));
  }
}
