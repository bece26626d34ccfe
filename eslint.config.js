import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import { importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import, besides itself, support/, messages/ and practice/. Data flows from the first to the last. */
const LAYERS = {
  diagnostics: [],
  track: ['diagnostics'],
  graph: ['diagnostics', 'track'],
  markdown: ['diagnostics'],
  translations: ['diagnostics', 'track'],
  project: ['diagnostics', 'track', 'translations'],
  site: ['diagnostics', 'track', 'graph', 'markdown', 'project'],
  check: ['diagnostics', 'track', 'site', 'project'],
  authoring: ['diagnostics', 'track', 'graph', 'check', 'markdown'],
  configlet: ['diagnostics', 'track', 'graph', 'check', 'authoring'],
  search: ['track', 'markdown', 'site'],
  output: [],
  pipeline: [
    'diagnostics',
    'track',
    'graph',
    'markdown',
    'project',
    'site',
    'check',
    'search',
    'theme',
    'output',
    'authoring',
    'configlet',
  ],
  serve: ['diagnostics', 'project', 'site', 'search', 'theme', 'output', 'pipeline'],
  library: ['diagnostics', 'track', 'markdown', 'site', 'pipeline'],
  integration: ['diagnostics', 'project', 'site', 'theme', 'output', 'pipeline', 'serve', 'library'],
  loader: ['diagnostics', 'track', 'project', 'site', 'theme', 'pipeline', 'library', 'integration'],
  cli: [
    'diagnostics',
    'track',
    'translations',
    'project',
    'check',
    'authoring',
    'pipeline',
    'serve',
    'library',
    'configlet',
  ],
};

/** What the build and the browser must agree on for search. */
const SEARCH_SHARED = ['search/english.ts', 'search/format.ts', 'search/kinds.ts', 'search/terms.ts'];

const zone = (layer, allowed) => ({
  target: `./src/${layer}`,
  from: './src',
  except: [...new Set([layer, ...allowed])].map((name) => `./${name}`),
});

/** What pages and scripts share. No catalogue is among it, since each gets its words from the site. */
const WORDING = ['practice/setup.ts', 'messages/format.ts', 'messages/keys.ts', 'messages/locale.ts'];

const zones = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => zone(layer, ['support', 'messages', 'practice', ...allowed])),
  zone('support', []),
  zone('messages', ['support']),
  // A language's editor.ts is an entry of the page's script.
  zone('practice', ['support', 'messages', 'client/practice/editor.ts']),
  // A component sees its page's record, and nothing that could read, resolve or report.
  zone('theme', [
    'site/page.ts',
    'search/kinds.ts',
    'support/text.ts',
    'support/maps.ts',
    'messages/translator.ts',
    ...WORDING,
  ]),
  zone('client', [...SEARCH_SHARED, 'support/maps.ts', 'support/nearest.ts', 'practice/sandbox', ...WORDING]),
];

export default defineConfig(
  { ignores: ['lib', 'dist', '.astro', '.dist.*', 'example/dist', 'example/.astro'] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { files: ['*.{js,mjs}'], languageOptions: { globals: { process: 'readonly' } } },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.astro'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'astro-eslint-parser': ['.astro'] },
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/client/**', 'src/search/{english,format,kinds,terms}.ts'],
    // Only editor pages load these.
    ignores: ['src/client/practice/{editor,code-view,file-tabs}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!porter2$)[^.]', message: 'This runs in the browser.' }] },
      ],
    },
  },
  { files: ['{src,scripts,bench}/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'error' } },
  // A stub declares what the learner is to use.
  { files: ['exercises/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
);
