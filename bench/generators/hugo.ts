import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Files, remove, writeFiles } from '../support/files.ts';
import { measure } from '../support/processes.ts';
import type { Generator } from './generator.ts';

const PROJECT: Files = {
  'config.toml': `baseURL = "/"
disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]
[markup.goldmark.renderer]
unsafe = true
`,
  'layouts/_default/single.html': `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
<body><main data-pagefind-body><h1>{{ .Title }}</h1>{{ .Content }}</main></body></html>
`,
};

/** The native binary, since its npm wrapper would add Node's time and memory to Hugo's figures. */
function pagefindBinary(): string {
  return fileURLToPath(import.meta.resolve(`@pagefind/${process.platform}-${process.arch}/bin/pagefind_extended`));
}

function versionOf(command: string, argument: string): string | undefined {
  const { error, stdout } = spawnSync(command, [argument], { encoding: 'utf8' });
  return error ? undefined : /\d+\.\d+\.\d+/.exec(stdout)?.[0];
}

/** Sets Hugo up with a bare layout, followed by Pagefind. */
export function setUpHugo(pages: Files, folder: string): Generator {
  const version = versionOf('hugo', 'version');
  if (!version)
    throw new Error('Hugo is not on the PATH. Install it with `apt-get install hugo` or `brew install hugo`.');
  const pagefind = pagefindBinary();
  const out = path.join(folder, 'public');
  writeFiles(folder, PROJECT);
  writeFiles(path.join(folder, 'content'), pages);
  return {
    label: `Hugo ${version} with Pagefind ${versionOf(pagefind, '--version')}`,
    out,
    async buildCold() {
      remove(out, path.join(folder, 'resources'));
      const render = await measure({ command: 'hugo', args: [], cwd: folder });
      const index = await measure({ command: pagefind, args: ['--site', out], cwd: folder });
      return { seconds: render.seconds + index.seconds, peakBytes: Math.max(render.peakBytes, index.peakBytes) };
    },
  };
}
