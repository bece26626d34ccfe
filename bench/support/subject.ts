import { randomUUID } from 'node:crypto';
import { appendFileSync, cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { type Files, markdownBytes, readJson, readText } from './files.ts';
import { flatten, type TrackConfig } from './flatten.ts';
import { megabytes } from './report.ts';

/** The track under measurement, and the one concept that is edited and visited. */
export interface Subject {
  /** A copy, so that edits never reach the original. */
  copy: string;
  pages: Files;
  concept: string;
  conceptFile: string;
  conceptUrl: string;
  /** The same concept among the flattened pages. */
  peerFile: string;
  peerUrl: string;
}

function aboutFile(track: string, concept: string): string {
  return path.join(track, 'concepts', concept, 'about.md');
}

function chooseConcept(track: string, slugs: string[], wanted?: string): string {
  const size = (slug: string): number => readText(aboutFile(track, slug)).length;
  const written = slugs.filter((slug) => size(slug) > 0).sort((a, b) => size(b) - size(a));
  const concept = wanted ?? (written.includes('lists') ? 'lists' : written[0]);
  if (concept && written.includes(concept)) return concept;
  throw new Error(`${track} has no concept ${wanted ? `"${wanted}" ` : ''}with an about.md to edit and visit.`);
}

export function prepareSubject(track: string, scratch: string, wanted?: string): Subject {
  if (!existsSync(path.join(track, 'config.json'))) throw new Error(`${track} is not a track: it has no config.json.`);
  const { slug, concepts = [] } = readJson<TrackConfig>(track, 'config.json');
  const concept = chooseConcept(
    track,
    concepts.map((entry) => entry.slug),
    wanted,
  );
  const copy = path.join(scratch, 'track');
  const filter = (source: string): boolean => !['.git', 'node_modules'].includes(path.basename(source));
  cpSync(track, copy, { recursive: true, dereference: true, filter });
  const pages = flatten(copy);
  console.log(`Track ${slug}, flattened: ${Object.keys(pages).length} pages, ${megabytes(markdownBytes(pages))}`);
  return {
    copy,
    pages,
    concept,
    conceptFile: aboutFile(copy, concept),
    conceptUrl: `/tracks/${slug}/concepts/${concept}/`,
    peerFile: `concepts/${concept}.md`,
    peerUrl: `/concepts/${concept}/`,
  };
}

/** Adds a paragraph that no cache can have seen, and gives its text. */
export function addParagraph(file: string): string {
  const text = `Edit ${randomUUID().replaceAll('-', '')}.`;
  appendFileSync(file, `\n\n${text}\n`);
  return text;
}
