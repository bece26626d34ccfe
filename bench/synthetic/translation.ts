// Makes up a whole translation of a track, since Exercism's own may not be copied. Code, addresses and marks stay.
import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { blobIdsOf, contentPath, metadataPath } from '../../src/translations/layout.ts';
import { type Files, readJson } from '../support/files.ts';

interface Script {
  /** A word's letters come from the `size` code points at `first`. */
  first: number;
  size: number;
  /** How many of its letters stand for an English one. */
  density: number;
  hasSpaces: boolean;
}

export const SCRIPTS = {
  ja: { first: 0x4e00, size: 900, density: 0.45, hasSpaces: false },
  ar: { first: 0x628, size: 18, density: 0.9, hasSpaces: true },
  uk: { first: 0x430, size: 26, density: 1.1, hasSpaces: true },
} satisfies Record<string, Script>;

interface Named {
  slug: string;
  name?: string;
}

interface Config {
  slug: string;
  blurb: string;
  concepts: Named[];
  exercises: Record<string, Named[] | undefined>;
}

const TRANSLATED = [
  'concepts/*/*.md',
  'exercises/{concept,practice}/*/.docs/*.md',
  'exercises/shared/.docs/*.md',
  'docs/*.md',
];
/** Code, widgets, the targets and labels of links, HTML, addresses and formulas. */
const KEPT =
  /(`+[^`]*`+|\[\w+:[^\]]*\]|\[[^\]]*\]\[\]|\]\([^)]*\)|\]\[[^\]]*\]|\[[^\]`]*\](?![([])|<[^>]*>|https?:\S+|&\w+;|\$[^$]*\$)/;

/** The same English word always gives the same word, so that the vocabulary is as large as a real one. */
function wordIn({ first, size, density }: Script, word: string): string {
  const hash = createHash('sha512').update(word.toLowerCase()).digest();
  const length = Math.min(20, Math.ceil(word.length * density));
  return String.fromCodePoint(...Array.from({ length }, (_, at) => first + (hash.readUInt16BE(2 * at) % size)));
}

function sentenceIn(script: Script, line: string): string {
  const translate = (prose: string): string =>
    prose.replace(
      /([A-Za-z']+)( (?=[A-Za-z]))?/g,
      (_, word: string, space = '') => wordIn(script, word) + (script.hasSpaces ? String(space) : ''),
    );
  return line
    .split(KEPT)
    .map((piece, index) => (index % 2 === 1 ? piece : translate(piece)))
    .join('');
}

function textIn(script: Script, text: string): string {
  let codeFence: string | undefined;
  const admonitionFences: string[] = [];
  const lines = text.split('\n').map((line) => {
    const [, fence, info = ''] = /^[\s>]*(`{3,}|~{3,})(.*)/.exec(line) ?? [];
    if (fence === undefined) return codeFence || /^\s*\[[^\]]+\]:/.test(line) ? line : sentenceIn(script, line);
    if (codeFence) codeFence = fence.startsWith(codeFence) ? undefined : codeFence;
    else if (info.includes('exercism')) admonitionFences.push(fence);
    else if (fence === admonitionFences.at(-1) && !info.trim()) admonitionFences.pop();
    else codeFence = fence;
    return line;
  });
  return lines.join('\n');
}

function namesIn(script: Script, track: string, config: Partial<Config>): Record<string, string> {
  const names: Record<string, string> = { 'track:blurb': sentenceIn(script, config.blurb ?? '') };
  const add = (kind: string, folder: string, items: Named[] = []): void => {
    for (const { slug, name = slug } of items) {
      const { blurb = '' } = readJson<{ blurb: string }>(track, folder, slug, '.meta/config.json');
      names[`${kind}:${slug}:name`] = sentenceIn(script, name);
      names[`${kind}:${slug}:blurb`] = sentenceIn(script, blurb);
    }
  };
  add('concept', 'concepts', config.concepts);
  for (const kind of ['concept', 'practice']) add('exercise', `exercises/${kind}`, config.exercises?.[kind]);
  return names;
}

export function syntheticTranslation(track: string, locale: keyof typeof SCRIPTS): Files {
  const script = SCRIPTS[locale];
  const config = readJson<Config>(track, 'config.json');
  const files: Files = { [metadataPath(locale, config.slug ?? '')]: JSON.stringify(namesIn(script, track, config)) };
  for (const name of globSync(TRANSLATED, { cwd: track })) {
    const bytes = readFileSync(path.join(track, name));
    for (const id of blobIdsOf(bytes)) files[contentPath(locale, id)] = textIn(script, bytes.toString());
  }
  return files;
}
