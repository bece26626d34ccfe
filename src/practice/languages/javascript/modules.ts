/** The modules that the runner has. Node's own may also be named with "node:". */
const BUILT_IN_MODULES = [
  '@jest/globals',
  'expect',
  'node:test',
  'assert',
  'assert/strict',
  'buffer',
  'events',
  'path',
  'timers/promises',
  'util',
] as const;

export type BuiltInModule = (typeof BUILT_IN_MODULES)[number];

export function builtInModule(specifier: string): BuiltInModule | undefined {
  return BUILT_IN_MODULES.find((name) => name === specifier || `node:${name}` === specifier);
}

export const isTypeScript = (path: string): boolean => /\.[cm]?ts$/.test(path);

/** The file that a relative import means. As in Jest, its suffix may be missing, or be .js for a .ts file. */
export function resolveImport(specifier: string, importer: string, paths: string[]): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const parts = importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  const named = parts.join('/');
  const stems = [named, named.replace(/\.[cm]?js$/, ''), [...parts, 'index'].join('/')];
  const candidates = stems.flatMap((stem) =>
    ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json', 'd.ts'].map((s) => `${stem}.${s}`),
  );
  return [named, ...candidates].find((path) => paths.includes(path));
}
