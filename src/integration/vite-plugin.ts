import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, ViteUserConfig } from 'astro';
import { Failure } from '../support/failure.ts';
import { COMPONENT_MODULE, COMPONENT_NAMES } from './components.ts';
import { COMPONENT_CHOICES, type TrackbookOptions } from './options.ts';
import { LIVE_PAGE_PREFIX, PAGES_MODULE } from './page-modules.ts';
import { fromRoot } from './site-options.ts';

export type VitePlugin = NonNullable<ViteUserConfig['plugins']>[number];

/** Vite's mark for a module that is no file. */
export const VIRTUAL = '\0';

/** The file of each component that the layout imports: the user's own, or else the original. */
export function componentFiles({ components = {} }: TrackbookOptions, astro: AstroConfig): Map<string, string> {
  return new Map(
    COMPONENT_NAMES.map((name) => {
      const own = components[name];
      if (!own) return [name, fileURLToPath(new URL(`../theme/components/${name}.astro`, import.meta.url))];
      const file = fromRoot(astro, own);
      if (statSync(file, { throwIfNoEntry: false })?.isFile()) return [name, file];
      throw new Failure(
        `The component ${name} is to be replaced by ${own}, but there is no such file. ${COMPONENT_CHOICES}`,
        "Give the path of an .astro file, from the project's root.",
      );
    }),
  );
}

/** Gives Vite the modules that the route and the layout import. `loadPages` writes those that hold pages. */
export function virtualModules(
  components: Map<string, string>,
  loadPages: (id: string) => Promise<string>,
): VitePlugin {
  const holdsPages = (id: string): boolean => id === PAGES_MODULE || id.startsWith(LIVE_PAGE_PREFIX);
  return {
    name: 'trackbook',
    // Vite serves only the project's own files, and a linked Trackbook lies outside it.
    configResolved: ({ server }) => void server.fs.allow.push(fileURLToPath(new URL('..', import.meta.url))),
    resolveId: (id) => (holdsPages(id) || id.startsWith(COMPONENT_MODULE) ? VIRTUAL + id : undefined),
    load(marked) {
      if (!marked.startsWith(VIRTUAL)) return undefined;
      const id = marked.slice(VIRTUAL.length);
      if (holdsPages(id)) return loadPages(id);
      const file = id.startsWith(COMPONENT_MODULE) ? components.get(id.slice(COMPONENT_MODULE.length)) : undefined;
      return file && `export { default } from ${JSON.stringify(file)};`;
    },
  };
}
