import { posix } from 'node:path';
import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { MANIFEST } from '../support/paths.ts';
import { proseLines } from '../support/prose-lines.ts';
import { compareText } from '../support/text.ts';
import { readFrontMatter } from './front-matter.ts';
import type { FreePage, Track } from './model.ts';
import type { Reader } from './reader.ts';
import { type Source, sourceOf } from './source.ts';
import { expandTemplate, findPlaceholders, type Includable, includable, type Placeholder } from './template.ts';

const MARKDOWN = /\.(md|markdown)$/i;

function placeholdersOutsideCode(file: TextFile, from: number): Placeholder[] {
  return [...proseLines(file.text.slice(from))].flatMap(({ text, offset }) => {
    if (!text.includes('%') || /^( {4}|\t)/.test(text)) return [];
    const blanked = text.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\\%/g, (code) => ' '.repeat(code.length));
    return findPlaceholders(blanked, from + offset);
  });
}

function contentOf(file: TextFile, from: number, concepts: Includable, report: Report): Source {
  const placeholders = placeholdersOutsideCode(file, from);
  const expansion = placeholders.length > 0 ? expandTemplate(file, placeholders, concepts, report, from) : undefined;
  return expansion ?? sourceOf(file, from);
}

/** The free pages below `folder`. A placeholder takes its concept from the first of `tracks` that has it. */
export function loadFreePages(reader: Reader, folder: string, tracks: readonly Track[]): FreePage[] {
  const written = tracks.toReversed().flatMap((track) => track.concepts);
  const concepts = includable(written.map((concept) => ({ ...concept, introductionFile: concept.introduction?.file })));
  const isPassedOver = (name: string, path: string): boolean => {
    if (name.startsWith('.') || name === 'node_modules') return true;
    const entry = reader.folder.find(path);
    if (entry.kind === 'folder') return reader.has(`${path}/${MANIFEST}`);
    return !MARKDOWN.test(name);
  };
  const paths = reader.walk(folder, isPassedOver);
  const pages = paths.flatMap((path): FreePage[] => {
    const file = reader.text(posix.join(folder, path));
    if (!file) return [];
    const { settings, bodyStart } = readFrontMatter(file, reader.report);
    const slug = path.replace(MARKDOWN, '').replace(/(^|\/)(index|readme)$/i, '');
    return [{ slug, ...settings, content: contentOf(file, bodyStart, concepts, reader.report) }];
  });
  const rank = ({ order }: FreePage): number => order ?? Number.MAX_SAFE_INTEGER;
  return pages.sort((a, b) => rank(a) - rank(b) || compareText(a.slug, b.slug));
}
