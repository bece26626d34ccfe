import { createRequire } from 'node:module';

/** Loads a package when it is first needed, for code that cannot wait for an `import()`. */
export const requireOnUse = createRequire(import.meta.url);
