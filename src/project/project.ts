import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { Failure } from '../support/failure.ts';
import { displayPath, isWithin, realPath, relativePosix } from '../support/paths.ts';
import { Folder } from '../track/folder.ts';
import { loadGuides } from '../track/guides.ts';
import { loadTrack } from '../track/load-track.ts';
import type { Guide, Track } from '../track/model.ts';
import { Reader } from '../track/reader.ts';
import { addressOf } from './address.ts';
import { loadConfig, type LoadedConfig } from './config.ts';
import { CONFIG_FILE, configCandidate, type ProjectOptions, trackRoots } from './options.ts';

/** All that a site is made from. */
export interface Project extends LoadedConfig {
  tracks: Track[];
  guides: Guide[];
  base: string;
  origin?: string;
  /** Every folder that was read, by its root. */
  readers: Map<string, Reader>;
  /** The folders that hold free pages. */
  contentFolders: string[];
}

function refuseSharedSlug(tracks: Track[]): void {
  for (const [first, second] of Map.groupBy(tracks, ({ slug }) => slug.toLowerCase()).values()) {
    if (!first || !second) continue;
    const folders = [first, second].map(({ reader }) => displayPath(reader.folder.root)).join(' and ');
    throw new Failure(
      `${folders} both have the slug "${first.slug}", so their pages would have the same addresses.`,
      'Name only one of them, or change "slug" in one config.json.',
    );
  }
}

/** Throws a `Failure` when no trustworthy site can be made. Any other fault is reported. */
export function loadProject(options: ProjectOptions, report: Report): Project {
  const tracks = trackRoots(options).map((root) => loadTrack(options.known?.get(root) ?? new Folder(root), report));
  refuseSharedSlug(tracks);
  const readers = new Map(tracks.map(({ reader }) => [reader.folder.root, reader]));
  const readerAt = (root: string): Reader => {
    if (!readers.has(root)) readers.set(root, new Reader(new Folder(root), '', report));
    return readers.get(root)!;
  };

  const candidate = configCandidate(options);
  if (options.config !== undefined && !existsSync(options.config)) {
    throw new Failure(`${options.config} does not exist.`, `Give the path of a ${CONFIG_FILE}, or leave --config out.`);
  }
  const configReader = candidate === undefined ? undefined : readerAt(realPath(path.dirname(candidate)));
  const loaded = configReader ? loadConfig(configReader, path.basename(candidate!)) : { config: {} };
  const { config } = loaded;

  const contentOf = (): [Reader, string][] => {
    if (options.content === undefined) {
      return config.content === undefined
        ? tracks.map(({ reader }) => [reader, 'content'])
        : [[configReader!, config.content]];
    }
    const folder = realPath(options.content);
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Failure(
        `${options.content} is not a folder.`,
        'Give --content the folder that holds the Markdown pages.',
      );
    }
    // Read through the track that holds it, its pages can link to the track's files.
    const { reader = readerAt(folder) } = tracks.find((track) => isWithin(track.reader.folder.root, folder)) ?? {};
    return [[reader, relativePosix(reader.folder.root, folder) || '.']];
  };
  const content = contentOf();
  const ownFirst = (reader: Reader): Track[] =>
    tracks.toSorted((a, b) => Number(b.reader === reader) - Number(a.reader === reader));

  return {
    ...loaded,
    ...addressOf(options.site ?? config.site, options.base ?? config.base),
    tracks,
    guides: content.flatMap(([reader, folder]) => loadGuides(reader, folder, ownFirst(reader))),
    readers,
    contentFolders: content.map(([reader, folder]) => path.join(reader.folder.root, folder)),
  };
}
