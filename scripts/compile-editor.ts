// Bundles each language's editor, for the page, and its runner, for the sandbox.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build, type InputOptions, type Plugin } from 'rolldown';
import { LANGUAGES } from '../src/practice/languages/index.ts';

/** A harness is written in its own language, and imported as text. */
const harnessText: Plugin = {
  name: 'harness-text',
  load(id) {
    const isHarness = id.includes(path.join('src', 'practice', 'languages')) && !/\.(ts|json)$/.test(id);
    return isHarness ? { code: readFileSync(id, 'utf8'), moduleType: 'text' } : undefined;
  },
};

async function optionsOf(folder: string): Promise<InputOptions> {
  const file = path.join(folder, 'bundle-options.ts');
  return existsSync(file) ? ((await import(file)) as { bundleOptions: InputOptions }).bundleOptions : {};
}

export async function compileEditor(root: string): Promise<void> {
  for (const { id } of LANGUAGES) {
    const folder = path.join(root, 'src/practice/languages', id);
    await build({
      cwd: root,
      input: path.join(folder, 'editor.ts'),
      transform: { target: 'es2022' },
      output: { file: `lib/assets/editor-${id}.js`, format: 'esm', minify: true },
    });
    const options = await optionsOf(folder);
    await build({
      ...options,
      cwd: root,
      input: path.join(folder, 'runner.ts'),
      platform: 'browser',
      plugins: [harnessText],
      transform: { ...options.transform, target: 'es2022' },
      // Messages show the names of classes such as AssertionError.
      output: { file: `lib/assets/runner-${id}.js`, format: 'iife', minify: true, keepNames: true },
    });
  }
}
