import path from 'node:path';
import type { Place, Report, TextFile, TextPlace } from '../diagnostics/diagnostic.ts';
import { digest } from '../support/hash.ts';
import { LIMITS } from '../support/limits.ts';
import { decodeText } from './decode.ts';
import type { Folder } from './folder.ts';
import type { FileReference } from './model.ts';

export interface Bytes {
  path: string;
  data: Buffer;
  executable: boolean;
}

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
      this.report(
        'unsafe-path',
        place,
        `${file} ${entry.reason}, so it was not read.`,
        'Put a real copy in the track.',
      );
      return undefined;
    }
    if (entry.path !== path.posix.normalize(file)) {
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

  /** Names a file that was read, so that it can be copied later without being held in memory. */
  referenceTo({ path: file, data }: Bytes): FileReference {
    return { file: path.join(this.folder.root, file), digest: digest(data) };
  }

  text(file: string, namedAt?: Place): TextFile | undefined {
    const bytes = this.bytes(file, namedAt, LIMITS.textBytes);
    if (!bytes) return undefined;
    const { text, doubt } = decodeText(bytes.data);
    const read = this.startOf(bytes.path, text).file;
    if (doubt) {
      const place = { file: read, offset: doubt.offset };
      this.report('text-encoding', place, `The file ${doubt.cause}.`, 'Check the text here, and save it as UTF-8.');
    }
    return read;
  }
}
