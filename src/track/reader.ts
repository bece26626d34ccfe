import path from 'node:path';
import type { Place, Report, TextFile, TextPlace } from '../diagnostics/diagnostic.ts';
import { digest } from '../support/hash.ts';
import { LIMITS } from '../support/limits.ts';
import { getOrCreate } from '../support/maps.ts';
import { privateFolderIn } from '../support/paths.ts';
import { type Decoded, decodeText } from './decode.ts';
import type { Entry, Folder } from './folder.ts';
import type { FileReference } from './model.ts';

export interface Bytes {
  path: string;
  data: Buffer;
  executable: boolean;
}

/** A folder gives the same bytes for a file until it changes, and the same bytes give the same `TextFile` for a track. */
const decoded = new WeakMap<Buffer, Decoded & { files: Map<string, TextFile> }>();

/** Reads a folder's files, and reports whatever keeps one from being read as it was meant. */
export class Reader {
  readonly folder: Folder;
  readonly track: string;
  readonly report: Report;

  constructor(folder: Folder, track: string, report: Report) {
    this.folder = folder;
    this.track = track;
    this.report = report;
  }

  /** The place to report on a file as a whole. */
  startOf(file: string, text = ''): TextPlace {
    return { file: { track: this.track, root: this.folder.root, path: file, text }, offset: 0 };
  }

  has(file: string): boolean {
    return this.folder.find(file).kind !== 'missing';
  }

  /** Undefined when the file is missing, which is for the caller to judge, or was refused. */
  bytes(file: string, namedAt?: Place, limit: number = LIMITS.fileBytes): Bytes | undefined {
    const entry = this.folder.find(file);
    if (entry.kind === 'missing') return undefined;
    const place = namedAt ?? this.startOf(entry.kind === 'refused' ? file : entry.path);
    if (entry.kind === 'refused') {
      this.#reportRefused(file, entry, place);
      return undefined;
    }
    // macOS stores an accent apart from its letter, and git puts them together again.
    if (entry.path.normalize() !== path.posix.normalize(file).normalize()) {
      const message = `${entry.path} has the wrong letter case: Exercism looks for ${file}.`;
      this.report('file-name-case', place, message, `Rename it to ${file}, with "git mv".`);
    }
    if (entry.kind === 'file' && entry.size > limit) {
      const message = `${file} is over the size limit of ${limit / 2 ** 20} MB, so it was left out.`;
      this.report('limit-exceeded', place, message, 'Split the file, or make it smaller.');
      return undefined;
    }
    const data = entry.kind === 'file' ? this.folder.read(entry.path) : 'it is a folder';
    if (typeof data === 'string') {
      this.report('unreadable-file', place, `${file} cannot be read (${data}).`, 'Make it a file that you may read.');
      return undefined;
    }
    return { path: entry.path, data, executable: entry.kind === 'file' && entry.executable };
  }

  /** False, with a report, for a file that a text or a setting names but that must never reach the site. */
  mayPublish(file: string, namedAt?: Place): boolean {
    const folder = privateFolderIn(path.posix.normalize(file));
    if (!folder) return true;
    const message = `${file} is in ${folder}, which is never published.`;
    this.report('unsafe-path', namedAt ?? this.startOf(file), message, `Move it out of ${folder}.`);
    return false;
  }

  /** The files below a folder, relative to it. Whatever cannot be reached is reported, unless `skip` passes over it. */
  walk(folder: string, skip: (name: string, path: string) => boolean): string[] {
    const entry = this.folder.find(folder);
    if (entry.kind === 'refused') this.#reportRefused(folder, entry, this.startOf(folder));
    return this.folder.list(folder).flatMap((name) => {
      const child = path.posix.join(folder, name);
      if (skip(name, child)) return [];
      const { kind } = this.folder.find(child);
      if (kind === 'missing') this.#reportUnreadable(child, 'it is a link that leads nowhere');
      else if (kind !== 'folder') return [name];
      else if (this.folder.isLink(child)) {
        const message = `${child} is a link to a folder, which could loop, so it was left out.`;
        this.report('unsafe-path', this.startOf(child), message, 'Put a real copy there.');
      } else return this.walk(child, skip).map((below) => `${name}/${below}`);
      return [];
    });
  }

  /** To be called last. The files of a folder that cannot be listed only seem to be missing. */
  reportUnreadableFolders(): void {
    for (const [folder, code] of this.folder.unreadableFolders()) this.#reportUnreadable(folder || '.', code);
  }

  #reportUnreadable(file: string, cause: string): void {
    // Node puts this character for the bytes of a name that it cannot decode, and then finds nothing by that name.
    const isMisnamed = path.posix.basename(file).includes('\ufffd');
    const message = `${file} cannot be read (${isMisnamed ? 'its name is not UTF-8' : cause}), so it was left out.`;
    const hint = isMisnamed ? 'Rename it.' : 'Make it something that you may read, or remove it.';
    this.report('unreadable-file', this.startOf(file), message, hint);
  }

  #reportRefused(file: string, { reason, isUnreadable }: Entry & { kind: 'refused' }, place: Place): void {
    const message = `${file} ${reason}, so it was not read.`;
    if (isUnreadable) this.report('unreadable-file', place, message, 'Make it a file that you may read.');
    else this.report('unsafe-path', place, message, 'Put a real copy in the track.');
  }

  /** Names a file that was read, so that it can be copied later without being held in memory. */
  referenceTo({ path: file, data }: Bytes): FileReference {
    return { file: path.join(this.folder.root, file), digest: digest(data) };
  }

  text(file: string, namedAt?: Place): TextFile | undefined {
    const bytes = this.bytes(file, namedAt, LIMITS.textBytes);
    if (!bytes) return undefined;
    const { text, doubt, files } = getOrCreate(decoded, bytes.data, () => ({
      ...decodeText(bytes.data),
      files: new Map<string, TextFile>(),
    }));
    const read = getOrCreate(files, this.track, () => this.startOf(bytes.path, text).file);
    if (doubt) {
      const place = { file: read, offset: doubt.offset };
      this.report('text-encoding', place, `The file ${doubt.cause}.`, 'Check the text here, and save it as UTF-8.');
    }
    return read;
  }
}
