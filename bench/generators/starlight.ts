import path from 'node:path';
import { type Files, readJson, remove, writeFiles } from '../support/files.ts';
import { type Job, measure } from '../support/processes.ts';
import type { Generator } from './generator.ts';

const VERSIONS = { astro: '7.5.1', '@astrojs/starlight': '0.43.1' };
const ENV = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };
const LEFTOVERS = ['dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'];

const PROJECT: Files = {
  'package.json': JSON.stringify({ private: true, type: 'module', dependencies: VERSIONS }),
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
export default { integrations: [starlight({ title: 'Benchmark' })] };
`,
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };
`,
};

export interface Starlight extends Generator {
  /** The folder of its Markdown pages. */
  content: string;
  dev: Job;
}

async function install(folder: string): Promise<void> {
  const isInstalled = Object.entries(VERSIONS).every(
    ([name, version]) =>
      readJson<{ version: string }>(folder, 'node_modules', name, 'package.json').version === version,
  );
  if (isInstalled) return;
  console.error(`Installing Starlight in ${folder}`);
  await measure({ command: 'npm', args: ['install', '--prefix', folder, '--no-audit', '--no-fund'], cwd: folder });
}

/** Sets Starlight up with its default theme and search, in a folder below `kept`. */
export async function setUpStarlight(pages: Files, kept: string): Promise<Starlight> {
  const folder = path.join(kept, `starlight-${VERSIONS['@astrojs/starlight']}`);
  const content = path.join(folder, 'src/content/docs');
  writeFiles(folder, PROJECT);
  await install(folder);
  remove(content);
  writeFiles(content, pages);
  const astro = path.join(folder, 'node_modules/astro/bin/astro.mjs');
  const job = (...args: string[]): Job => ({
    command: process.execPath,
    args: [astro, ...args],
    cwd: folder,
    env: ENV,
  });
  return {
    label: `Starlight ${VERSIONS['@astrojs/starlight']} on Astro ${VERSIONS.astro}`,
    out: path.join(folder, 'dist'),
    content,
    buildCold() {
      remove(...LEFTOVERS.map((name) => path.join(folder, name)));
      return measure(job('build'));
    },
    // Without --ignore-lock, Astro may move the server to the background, where it would outlive the benchmark.
    dev: job('dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock'),
  };
}
