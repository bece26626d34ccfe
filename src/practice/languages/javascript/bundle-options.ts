import { fileURLToPath } from 'node:url';
import type { InputOptions } from 'rolldown';

const shim = (name: string): string => fileURLToPath(new URL(`./runner/shims/${name}.ts`, import.meta.url));

/** What the compile step needs to bundle Jest's and Node's libraries for a browser. */
export const bundleOptions: InputOptions = {
  resolve: {
    alias: { 'jest-util': shim('jest-util'), 'jest-message-util': shim('jest-util'), path: 'path-browserify' },
  },
  transform: { inject: { process: shim('process') }, define: { global: 'globalThis' } },
};
