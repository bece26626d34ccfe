// Compiles src/ into lib/ once, so that no build of a site has to run a bundler.
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  globSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'rolldown';
import { COMPONENT_MODULE } from '../src/integration/components.ts';
import { digest } from '../src/support/hash.ts';

const ROOT = path.resolve(import.meta.dirname, '..');
const inRoot = (...parts: string[]): string => path.join(ROOT, ...parts);
const BROWSER_SCRIPTS = ['site', 'theme', 'search', 'transfer', 'live'];

/** The oldest browsers that the stylesheets are for. */
const BROWSERS = { chrome: 123 << 16, firefox: 125 << 16, safari: (17 << 16) | (5 << 8) };

/** The lockfile counts, since the compilers and the libraries that are bundled for the browser come from it. */
function fingerprint(): string {
  const sources = globSync(['src/**/*', 'public/*', 'scripts/compile*.ts', 'package-lock.json'], { cwd: ROOT }).filter(
    (file) => statSync(inRoot(file)).isFile(),
  );
  return digest(
    sources
      .sort()
      .map((file) => file + digest(readFileSync(inRoot(file))))
      .join(),
  );
}

async function astroComponents(): Promise<Plugin> {
  const { transform } = await import('@astrojs/compiler-rs');
  return {
    name: 'astro-components',
    // The command line always has the original components.
    resolveId: (id) =>
      id.startsWith(COMPONENT_MODULE)
        ? inRoot('src/theme/components', `${id.slice(COMPONENT_MODULE.length)}.astro`)
        : undefined,
    transform(source, id) {
      if (!id.endsWith('.astro')) return undefined;
      const filename = path.relative(ROOT, id);
      const { code, diagnostics } = transform(source, {
        filename,
        internalURL: '@astrojs/runtime/compiler-runtime',
        compact: 'jsx',
        resultScopedSlot: true,
        resolvePath: (name) => name,
      });
      const error = diagnostics.find(({ severity }) => severity === 'error');
      if (error) throw new Error(`${filename}: ${error.text}`);
      return { code, moduleType: 'ts' };
    },
  };
}

async function compileNodeCode(): Promise<void> {
  const { build } = await import('rolldown');
  await build({
    cwd: ROOT,
    input: [
      'src/bin.ts',
      'src/index.ts',
      'src/loader/index.ts',
      'src/pipeline/worker.ts',
      'src/search/index-worker.ts',
    ],
    platform: 'node',
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id) && !/^(src\/|virtual:)/.test(id),
    plugins: [await astroComponents()],
    output: { dir: 'lib', preserveModules: true, preserveModulesRoot: 'src' },
  });
  chmodSync(inRoot('lib/bin.js'), 0o755);
  cpSync(inRoot('src/messages/catalogues'), inRoot('lib/messages/catalogues'), { recursive: true });
}

async function compileBrowserCode(): Promise<void> {
  const [{ build }, { bundle }] = await Promise.all([import('rolldown'), import('lightningcss')]);
  for (const name of BROWSER_SCRIPTS) {
    await build({
      cwd: ROOT,
      input: `src/client/${name}.ts`,
      transform: { target: 'es2022' },
      output: { file: `lib/assets/${name}.js`, format: name === 'theme' ? 'iife' : 'esm', minify: true },
    });
  }
  for (const name of ['site', 'translated', 'editor', 'live']) {
    writeFileSync(
      inRoot(`lib/assets/${name}.css`),
      bundle({ filename: inRoot(`src/theme/styles/${name}.css`), minify: true, targets: BROWSERS }).code,
    );
  }
  const { compileEditor } = await import('./compile-editor.ts');
  await compileEditor(ROOT);
  copyFileSync(inRoot('public/favicon.svg'), inRoot('lib/assets/favicon.svg'));
}

const stamp = inRoot('lib/fingerprint.txt');
const current = fingerprint();
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== current) {
  rmSync(inRoot('lib'), { recursive: true, force: true });
  await compileNodeCode();
  await compileBrowserCode();
  const { compileExports } = await import('./compile-exports.ts');
  compileExports(ROOT, BROWSERS);
  writeFileSync(stamp, current);
}
