// The files that a link or an image may mean. They are read before linking, and looked up by the same paths during it.
import { posix } from 'node:path';
import type { TextFile } from '../../diagnostics/diagnostic.ts';
import type { ImagePart, LinkPart } from '../../markdown/document.ts';
import type { Project } from '../../project/read-project.ts';
import { getOrCreate } from '../../support/maps.ts';
import type { Placed } from '../../track/model.ts';
import { placeIn, type Source } from '../../track/source.ts';
import { documentOf, type Documents, projectSources } from '../documents.ts';
import { type Address, readAddress } from './address.ts';

const LIGHT = /-light(?=\.\w+([?#].*)?$)/;

/** The path from the folder's root that an address in the file `from` names. */
export function pathFrom(from: TextFile, { kind, path }: Extract<Address, { path: string }>): string {
  return kind === 'exercism' ? path.slice(1) : posix.join(posix.dirname(from.path), path);
}

/**
 * The file from which a text's relative address starts. A translation keeps the English addresses, and so they start
 * where the English ones do, which in an expanded template is an included concept.
 */
export function baseOf(source: Source, { url, offset }: LinkPart | ImagePart, documents: Documents): TextFile {
  if (!source.original) return placeIn(source, offset).file;
  const english = documentOf(documents, source.original).parts.find(
    (part): part is LinkPart | ImagePart => typeof part === 'object' && 'url' in part && part.url === url,
  );
  return english ? placeIn(source.original, english.offset).file : source.file;
}

/** A link may leave out `.md`. */
export function spellingsOf(path: string): string[] {
  return [path, `${path.replace(/\/$/, '')}.md`];
}

/** The address of the image that takes the place of a `-light` one in the dark theme. */
export function darkTwinOf(url: string): string | undefined {
  return LIGHT.test(url) ? url.replace(LIGHT, '-dark') : undefined;
}

function addressesInJson({ tracks }: Project): Placed[] {
  return tracks.flatMap(({ concepts, exercises }) => [
    ...concepts.flatMap(({ links }) => links.map(({ url }) => url)),
    ...exercises.flatMap(({ sourceUrl }) => sourceUrl ?? []),
  ]);
}

/** The paths that the projects' links and images may name, by the root of their folder. */
export function linkedPaths(projects: Project[], documents: Documents): Map<string, Set<string>> {
  const wanted = new Map<string, Set<string>>();
  const add = (url: string, from: TextFile): void => {
    // Most addresses are of this kind, and parsing them is the slow part.
    if (/^https?:\/\//.test(url)) return;
    const address = readAddress(url);
    if (!('path' in address) || !address.path) return;
    const paths = getOrCreate(wanted, from.root, () => new Set<string>());
    for (const path of spellingsOf(pathFrom(from, address))) paths.add(path);
  };
  for (const { value, place } of projects.flatMap(addressesInJson)) add(value, place.file);
  for (const source of new Set(projects.flatMap(projectSources))) {
    for (const part of documentOf(documents, source).parts) {
      if (typeof part === 'string' || (part.kind !== 'link' && part.kind !== 'image')) continue;
      const file = baseOf(source, part, documents);
      add(part.url, file);
      const twin = part.kind === 'image' ? darkTwinOf(part.url) : undefined;
      if (twin) add(twin, file);
    }
  }
  return wanted;
}
