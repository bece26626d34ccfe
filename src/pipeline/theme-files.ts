import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ThemeFiles } from '../site/files/assets.ts';
import type { EditorFiles } from '../site/files/editor-assets.ts';
import { digest } from '../support/hash.ts';
import type { FileReference } from '../track/model.ts';

const fileNamed = (name: string): string => fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
const textOf = (name: string): string => readFileSync(fileNamed(name), 'utf8');

function compiled(name: string): FileReference {
  const file = fileNamed(name);
  return { file, digest: digest(readFileSync(file)) };
}

function editorFiles(language: string): EditorFiles {
  const runner = compiled(`runner-${language}.js`);
  return {
    stylesheet: compiled('editor.css'),
    script: compiled(`editor-${language}.js`),
    licences: compiled(`licences-${language}.txt`),
    runner,
    runnerSize: statSync(runner.file).size,
  };
}

/** `languages` are those that the site has editors in. */
export function readThemeFiles(isLive: boolean, languages: string[]): ThemeFiles {
  return {
    favicon: compiled('favicon.svg'),
    stylesheet: textOf('site.css'),
    translatedStylesheet: textOf('translated.css'),
    script: textOf('site.js'),
    themeScript: compiled('theme.js'),
    searchScript: textOf('search.js'),
    transferScript: textOf('transfer.js'),
    live: isLive ? { stylesheet: compiled('live.css'), script: compiled('live.js') } : undefined,
    editors: Object.fromEntries(languages.map((language) => [language, editorFiles(language)])),
  };
}
