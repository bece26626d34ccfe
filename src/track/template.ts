import type { Report, TextFile } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../support/limits.ts';
import { uniqueBy } from '../support/maps.ts';
import { didYouMean } from '../support/nearest.ts';
import type { Concept } from './model.ts';
import { LEADING_TITLE, type Source } from './source.ts';
import { joinPieces, type Piece, pieceOf, trimPieces } from './splice.ts';

/** The concepts that a template may name, by slug. */
export type Includable = ReadonlyMap<string, { title: string; introduction?: TextFile }>;

export function includable(concepts: readonly Pick<Concept, 'slug' | 'title' | 'introductionFile'>[]): Includable {
  return new Map(
    concepts.map(({ slug, title, introductionFile }) => [slug, { title, introduction: introductionFile }]),
  );
}

export interface Placeholder {
  slug: string;
  start: number;
  end: number;
}

export function findPlaceholders(text: string, offset = 0): Placeholder[] {
  const pattern = /%(?:\{ *concept *: *([^\s{}]{1,255}) *\}|< *concept *: *([^\s<>]{1,255}) *>)/g;
  return Array.from(text.matchAll(pattern), (match) => {
    const start = offset + match.index;
    return { slug: match[1] ?? match[2] ?? '', start, end: start + match[0].length };
  });
}

/** Tracks blocks as configlet does, by how lines start, so that the bytes come out the same. */
function blockTracker(): (line: string) => boolean {
  const open = { backticks: false, tildes: false, comment: false };
  return (line) => {
    const inside = open.backticks || open.tildes || open.comment;
    if (line.startsWith('```')) open.backticks = !open.backticks;
    else if (line.startsWith('~~~')) open.tildes = !open.tildes;
    else if (line.startsWith('<!--')) open.comment = true;
    if (line.includes('-->')) open.comment = false;
    return inside;
  };
}

/** A concept's introduction less its title, with headings one level deeper and link definitions moved out. */
function include(file: TextFile, definitions: Piece[]): Piece[] {
  const isInBlock = blockTracker();
  const pieces: Piece[] = [];
  let offset = LEADING_TITLE.exec(file.text)?.[0].length ?? 0;
  for (const line of file.text.slice(offset).split('\n')) {
    const end = offset + line.length;
    const isProse = !isInBlock(line);
    if (isProse && /^#{1,5}(?!#)/.test(line)) pieces.push({ file, offset, text: '#' });
    const isDefinition = isProse && line.startsWith('[') && line.indexOf(']:') > 1;
    if (isDefinition) definitions.push(pieceOf(file, offset, end));
    pieces.push(pieceOf(file, isDefinition ? end : offset, end + 1));
    offset = end + 1;
  }
  return pieces;
}

function distinctDefinitions(definitions: Piece[], report: Report): Piece[] {
  const distinct = uniqueBy(definitions, ({ text }) => text);
  const firstByLabel = new Map<string, { url: string; file: TextFile }>();
  for (const definition of distinct) {
    const [, label = '', url = ''] = /^\[(.*?)\]:\s*(\S*)/.exec(definition.text) ?? [];
    const first = firstByLabel.get(label.toLowerCase());
    if (!first) firstByLabel.set(label.toLowerCase(), { url, file: definition.file });
    else if (first.url !== url && first.file !== definition.file) {
      const message = `[${label}] has another address in ${first.file.path}, which wins where a template includes both.`;
      report('conflicting-definition', definition, message, 'Give one of the two another label.');
    }
  }
  return distinct;
}

interface Inclusion extends Placeholder {
  title: string;
  introduction: TextFile;
}

/** What each placeholder stands for; undefined, with a diagnostic, when any cannot be included. */
function findInclusions(
  file: TextFile,
  placeholders: Placeholder[],
  concepts: Includable,
  report: Report,
): Inclusion[] | undefined {
  const inclusions: Inclusion[] = [];
  let size = file.text.length;
  for (const placeholder of placeholders) {
    const { slug } = placeholder;
    const concept = concepts.get(slug);
    const place = { file, offset: placeholder.start };
    size += concept?.introduction?.text.length ?? 0;
    if (size > LIMITS.expandedCharacters) {
      const message = `The expansion is over the limit of ${LIMITS.expandedCharacters / 2 ** 20} MB.`;
      report('limit-exceeded', place, message, 'Include fewer concepts.');
      return undefined;
    }
    if (concept?.introduction) {
      inclusions.push({ ...placeholder, title: concept.title, introduction: concept.introduction });
    } else if (concept) {
      const message = `The concept "${slug}" has no introduction to include.`;
      report('invalid-template', place, message, `Write concepts/${slug}/introduction.md.`);
    } else {
      const hint = didYouMean(slug, concepts.keys(), 'Use a slug from "concepts" in config.json.');
      report('invalid-template', place, `No concept has the slug "${slug}".`, hint);
    }
  }
  return inclusions.length === placeholders.length ? inclusions : undefined;
}

/** Expands the placeholders in a file's text from `from` on; undefined, with a diagnostic, when one cannot be. */
export function expandTemplate(
  file: TextFile,
  placeholders: Placeholder[],
  concepts: Includable,
  report: Report,
  from = 0,
): Source | undefined {
  const inclusions = findInclusions(file, placeholders, concepts, report);
  if (!inclusions) return undefined;
  const pieces: Piece[] = [];
  const definitions: Piece[] = [];
  let level = 1;
  let offset = from;
  for (const { title, introduction, start, end } of inclusions) {
    const before = pieceOf(file, offset, start);
    level = before.text.match(/^#+/gm)?.at(-1)?.length ?? level;
    const body = include(introduction, definitions);
    if (level !== 2) {
      const isTitled = LEADING_TITLE.test(introduction.text);
      body.unshift({ file, offset: start, text: `## ${title}${isTitled ? '' : '\n\n'}` });
      if (!isTitled) {
        const message = 'With no title here, configlet runs the heading that it adds into the first line.';
        report(
          'untitled-introduction',
          { file: introduction, offset: 0 },
          message,
          'Start the file with "# Introduction".',
        );
      }
    }
    pieces.push(before);
    for (const piece of trimPieces(body)) pieces.push(piece);
    offset = end;
  }
  pieces.push(pieceOf(file, offset));

  const lineBreak: Piece = { file, offset: file.text.length, text: '\n' };
  const moved = distinctDefinitions(definitions, report).flatMap((definition) => [definition, lineBreak]);
  return joinPieces(file, [...trimPieces(pieces), lineBreak, ...(moved.length > 0 ? [lineBreak, ...moved] : [])]);
}
