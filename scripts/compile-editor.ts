// Bundles each language's editor, for the page, and its runner, for the sandbox.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type InputOptions, type Plugin, type RolldownOutput } from 'rolldown';
import { LANGUAGES } from '../src/practice/languages/index.ts';

interface Manifest {
  name: string;
  license: string;
}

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

/** The licence of each package in the bundles, which has to travel with its code. */
function licencesOf(bundles: RolldownOutput[]): string {
  const modules = bundles.flatMap(({ output }) => output[0].moduleIds).filter((id) => path.isAbsolute(id));
  const folders = new Set(modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []));
  const texts = Array.from(folders, (folder) => {
    const { name, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `# ${name}\n\n${file ? readFileSync(path.join(folder, file), 'utf8').trim() : license}\n`;
  });
  return [...new Set(texts)].sort().join('\n');
}

export async function compileEditor(root: string): Promise<void> {
  for (const { id } of LANGUAGES) {
    const folder = path.join(root, 'src/practice/languages', id);
    const editor = await build({
      cwd: root,
      input: path.join(folder, 'editor.ts'),
      transform: { target: 'es2022' },
      output: { file: `lib/assets/editor-${id}.js`, format: 'esm', minify: true },
    });
    const options = await optionsOf(folder);
    const runner = await build({
      ...options,
      cwd: root,
      input: path.join(folder, 'runner.ts'),
      platform: 'browser',
      plugins: [harnessText],
      transform: { ...options.transform, target: 'es2022' },
      // Messages show the names of classes such as AssertionError.
      output: { file: `lib/assets/runner-${id}.js`, format: 'iife', minify: true, keepNames: true },
    });
    writeFileSync(path.join(root, `lib/assets/licences-${id}.txt`), licencesOf([editor, runner]));
  }
}
