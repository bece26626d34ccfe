import { globSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogueOf, loadLocale, placeholdersOf } from '../../lib/messages/catalogue.js';
import { LOCALE_CODES } from '../../lib/messages/locales.js';
import { translator } from '../../lib/messages/translator.js';
import { ROOT } from '../support/cli.ts';
import { read } from '../support/fixture.ts';

const english = catalogueOf('en');
const others = LOCALE_CODES.filter((code) => code !== 'en');
const COUNTS = Array.from({ length: 1001 }, (_, count) => count);

it('has one file for English and each of Exercism’s 18 locales', () => {
  const files = globSync('*.json', { cwd: `${ROOT}/src/messages/catalogues` });
  expect(others.join(' ')).toBe('ar bn de el es-419 es-ES fa fr hi hu it ja ko pt-BR pt-PT uk zh-CN zh-TW');
  expect(files.sort()).toEqual(LOCALE_CODES.map((code) => `${code}.json`).sort());
});

describe.each(others)('the catalogue %s', (code) => {
  const catalogue = catalogueOf(code);
  const rules = new Intl.PluralRules(code);
  const countsByForm = Map.groupBy(COUNTS, (count) => rules.select(count));

  it('has every key, and no other', () => expect(Object.keys(catalogue)).toEqual(Object.keys(english)));

  it('keeps every placeholder and tag, in every plural form', () => {
    for (const [key, message] of Object.entries(catalogue)) {
      for (const [form, text] of Object.entries(typeof message === 'string' ? { other: message } : message)) {
        // A form that stands for one number may spell it as a word. French counts 0 as 1, and no list of none is shown.
        const isOneNumber = countsByForm.get(form)?.filter((count) => count > 0).length === 1;
        const needed = (names: string[]) => names.filter((name) => !isOneNumber || name !== '{count}');
        expect(needed(placeholdersOf(text)), `${key} ${form}`).toEqual(needed(placeholdersOf(english[key])));
      }
    }
  });

  it('has plural forms only where there is a count, and then all that the language has', () => {
    const forms = [...new Set([...countsByForm.keys(), 'other'])].sort();
    for (const [key, message] of Object.entries(catalogue).filter(([, each]) => typeof each !== 'string')) {
      expect(typeof english[key], key).toBe('object');
      expect(Object.keys(message).sort(), key).toEqual(forms);
    }
  });

  it('has no English sentence left in it', () => {
    const isSentence = (message) => /[a-z]+ [a-z]+ [a-z]+/i.test(JSON.stringify(message));
    const same = Object.keys(english).filter((key) => JSON.stringify(catalogue[key]) === JSON.stringify(english[key]));
    expect(same.filter((key) => isSentence(english[key]))).toEqual([]);
  });
});

it.each([
  ['en', [1, 2], ['1 exercise', '2 exercises']],
  ['uk', [1, 3, 11, 21], ['1 вправа', '3 вправи', '11 вправ', '21 вправа']],
  ['ar', [1, 2, 3, 11, 100], ['تمرين واحد', 'تمرينان', '3 تمارين', '11 تمرينًا', '100 تمرين']],
  ['fr', [0, 2, 1e6], ['0 exercice', '2 exercices', '1000000 exercices']],
])('chooses the plural forms of %s', (code, counts, expected) => {
  const t = translator({ locale: loadLocale(code) });
  expect(counts.map((count) => t('exercises.count', { count }))).toEqual(expected);
});

it('keeps a name whole in a sentence that runs right to left', () => {
  const t = translator({ locale: loadLocale('ar') });
  expect(['C#', 'Ruby'].map((track) => t('track.about', { track }))).toEqual(['عن \u2066C#\u2069', 'عن Ruby']);
});

const sources = (pattern: string) => globSync(pattern, { cwd: ROOT }).map((file) => [file, read(ROOT, file)]);

it('has no English written into a component', () => {
  const found = sources('src/theme/**/*.astro').flatMap(([file, text]) => {
    const template = text.slice(text.lastIndexOf('\n---\n'));
    const between = /(?<![=-]|\w )>\s*([A-Za-z][^<>{}=]*)[<{]/g;
    const inAttribute = /\s(?:aria-label|placeholder|title|label|alt)="([^"]+)"/g;
    const quoted = /['`]([A-Z][a-z]+\b[^'`\n]*)['`]/g;
    const matches = [...template.matchAll(between), ...template.matchAll(inAttribute)];
    const code = text.replace(/\/\*[^]*?\*\/|\/\/ .*/g, '');
    return [...matches, ...code.matchAll(quoted)].map(([, words]) => `${file}: ${words.trim()}`);
  });
  expect(found).toEqual([]);
});

it('has no English sentence written into a script, and no message that nothing uses', () => {
  const shown = sources('src/client/**/*.ts').flatMap(([file, text]) => {
    // An error is for a developer, and CodeMirror's phrases are keys.
    const code = text.replace(/\/\*[^]*?\*\/|\/\/ .*|new Error\([^]*?\);|'[^'\n]*': /g, '');
    return Array.from(code.matchAll(/['`]([A-Z][a-z]+(?: [a-z]|\.['`])[^\n]*)/g), ([, words]) => `${file}: ${words}`);
  });
  expect(shown).toEqual([]);

  const code = sources('src/**/*.{ts,astro}')
    .map(([, text]) => text)
    .join();
  const isUsed = (key: string) => {
    const [group, name] = key.split('.');
    if (group === 'editor') return new RegExp(`\\b${name}\\b`).test(code);
    return code.includes(`'${key}'`) || code.includes(`\`${group}.\${`);
  };
  expect(Object.keys(english).filter((key) => !isUsed(key))).toEqual([]);
});
