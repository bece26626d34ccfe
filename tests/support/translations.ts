import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Files, scratch, write } from './fixture.ts';

/** Where a folder of translations keeps that of one English file. */
export function translationPath(track: string, locale: string, file: string) {
  const bytes = readFileSync(path.join(track, file));
  const id = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  return `locales/${locale}/content/${id.slice(0, 2)}/${id.slice(2, 4)}/${id.slice(4)}.md`;
}

/** Writes a folder of translations: by locale, and then by the English file's path or a track's `SLUG.json`. */
export function makeTranslations(track: string, locales: Record<string, Files>, root = path.join(scratch(), 'i18n')) {
  for (const [locale, files] of Object.entries(locales)) {
    for (const [file, content] of Object.entries(files)) {
      const name = file.endsWith('.json') ? `locales/${locale}/metadata/${file}` : translationPath(track, locale, file);
      write(root, { [name]: content });
    }
  }
  return root;
}
