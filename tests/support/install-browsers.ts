import { ensureChromium } from './chromium.ts';
import { ensureFirefox } from './firefox.ts';
import type { TestProject } from 'vitest/node';

/** Done before any test starts, since two that ran a package manager at once would lock each other out. */
export default function setup({ vitest }: TestProject) {
  const files = vitest.state.getPaths();
  if (files.some((file) => /\/tests\/(browser|package)\//.test(file))) ensureChromium();
  if (files.some((file) => /\/tests\/browser\/(firefox|runners)\./.test(file))) ensureFirefox();
}
