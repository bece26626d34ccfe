// Writes what the package exports besides its code: types, the schema, the components' sources and a stylesheet.
import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Targets, transform } from 'lightningcss';
import { z } from 'zod';
import { configSchema } from '../src/project/config-schema.ts';

/** The modules that the exported types come from. Following imports instead would type the whole program, slowly. */
const TYPED_MODULES = [
  'src/index.ts',
  'src/diagnostics/{diagnostic,place,rules}.ts',
  'src/integration/{components,integration,options}.ts',
  'src/library/*.ts',
  'src/loader/{index,types}.ts',
  'src/markdown/user-plugins.ts',
  'src/messages/{keys,locale}.ts',
  'src/practice/setup.ts',
  'src/site/page.ts',
];

/** The styles of an entry of the content loader. */
const CONTENT_STYLES = ['tokens', 'base', 'prose', 'code', 'components', 'content'];

const importingCompiled = (source: string): string => source.replace(/(from '\.[^']*)\.ts'/g, "$1.js'");

function writeTypes(root: string): void {
  const flags = '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --module nodenext'.split(' ');
  const files = globSync(TYPED_MODULES, { cwd: root });
  const tsc = ['node_modules/typescript/bin/tsc', ...flags, '--rootDir', 'src', '--outDir', 'lib', ...files];
  execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
  for (const file of globSync('lib/**/*.d.ts', { cwd: root }).map((name) => path.join(root, name)))
    writeFileSync(file, importingCompiled(readFileSync(file, 'utf8')));
}

/** A user's Astro compiles the very components that the command line has ready compiled. */
function copyComponents(root: string): void {
  for (const name of globSync('**/*.astro', { cwd: path.join(root, 'src') })) {
    const target = path.join(root, 'lib', name);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, importingCompiled(readFileSync(path.join(root, 'src', name), 'utf8')));
  }
}

/** Nested in the entry's wrapper and put in a layer, these rules touch nothing else and give way to the page's own. */
function writeContentStylesheet(root: string, targets: Targets): void {
  const rules = CONTENT_STYLES.map((name) => readFileSync(path.join(root, `src/theme/styles/${name}.css`), 'utf8'));
  const nested = `@layer trackbook { .trackbook { ${rules.join('\n').replaceAll(':root', '&')} } }`;
  const { code } = transform({ filename: 'content.css', code: Buffer.from(nested), minify: true, targets });
  writeFileSync(path.join(root, 'lib/content.css'), code);
}

export function compileExports(root: string, browsers: Targets): void {
  const schema = { title: 'trackbook.json', ...z.toJSONSchema(configSchema, { io: 'input' }) };
  writeFileSync(path.join(root, 'lib/schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
  writeTypes(root);
  copyComponents(root);
  writeContentStylesheet(root, browsers);
}
