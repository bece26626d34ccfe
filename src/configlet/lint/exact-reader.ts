import { lstatSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { z } from 'zod';
import type { Place, Report, TextFile } from '../../diagnostics/diagnostic.ts';
import { errorCode } from '../../support/failure.ts';
import { LIMITS } from '../../support/limits.ts';
import { didYouMean } from '../../support/nearest.ts';
import { isWithin, realPath } from '../../support/paths.ts';
import { listAt, textAt } from '../../support/values.ts';
import type { DataFile } from '../../track/json.ts';
import { Reader } from '../../track/reader.ts';
import { reportIssue } from '../../track/validate.ts';
import { readJson } from './read-json.ts';

/** A track's files as configlet finds them on Linux, where Exercism runs it: by their exact names. */
export class ExactReader extends Reader {
  /** Undefined when the track has no such file. */
  sizeOf(file: string): number | undefined {
    const entry = this.folder.find(file);
    if (entry.kind === 'file') return entry.path === path.posix.join(file) ? entry.size : undefined;
    if (entry.kind !== 'refused') return undefined;
    // A link that Trackbook would not publish is a file all the same, so long as it stays in the track.
    const target = realPath(path.join(this.folder.root, file));
    if (!isWithin(this.folder.root, target)) return undefined;
    try {
      const stats = statSync(target);
      return stats.isFile() ? stats.size : undefined;
    } catch {
      return undefined;
    }
  }

  isFile(file: string): boolean {
    return this.sizeOf(file) !== undefined;
  }

  isFolder(folder: string): boolean {
    const entry = this.folder.find(folder);
    return entry.kind === 'folder' && entry.path === folder;
  }

  /** Hidden folders count, and linked ones do not. */
  subfolders(parent: string): string[] {
    const isFolder = (name: string): boolean | undefined =>
      lstatSync(path.join(this.folder.root, parent, name), { throwIfNoEntry: false })?.isDirectory();
    return this.isFolder(parent) ? this.folder.list(parent).filter(isFolder) : [];
  }

  /** Whether the file exists. If not, that is reported at what asks for it. */
  require(file: string, place: Place, hint = 'Add it.'): boolean {
    if (this.isFile(file)) return true;
    const other = this.folder.find(file);
    const subject = { path: file };
    if (other.kind === 'refused') {
      this.report('unsafe-path', place, `${file} ${other.reason}.`, 'Put a real copy in the track.', subject);
    } else {
      const fix = other.kind === 'file' ? `Rename ${other.path} to ${file}, with "git mv".` : hint;
      this.report('missing-file', place, `${file} does not exist, and Exercism requires it.`, fix, subject);
    }
    return false;
  }

  requireContent(file: string, place: Place): void {
    if (!this.require(file, place) || this.sizeOf(file) !== 0) return;
    this.report('empty-file', this.startOf(file), `${file} is empty, and Exercism requires some text.`, 'Write it.');
  }

  /** The text of a file, with its byte-order mark. A byte that is not UTF-8 is no fault. */
  rawText(file: string): string | undefined {
    const size = this.sizeOf(file);
    if (size === undefined) return undefined;
    if (size > LIMITS.textBytes) {
      const message = `${file} is over the size limit of ${LIMITS.textBytes / 2 ** 20} MB.`;
      this.report('limit-exceeded', this.startOf(file), message, 'Make it smaller.');
      return undefined;
    }
    try {
      return readFileSync(path.join(this.folder.root, file), 'utf8');
    } catch (error) {
      const message = `${file} cannot be read (${errorCode(error)}).`;
      this.report('unreadable-file', this.startOf(file), message, 'Make it a file that you may read.');
      return undefined;
    }
  }

  looseText(file: string): TextFile | undefined {
    const text = this.rawText(file)
      ?.replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n');
    return text === undefined ? undefined : this.startOf(file, text).file;
  }

  json(file: string): DataFile | undefined {
    const read = this.looseText(file);
    if (!read?.text.includes('\0')) return read && readJson(read, this.report);
    const message = 'Exercism reads JSON only as UTF-8, and this file holds zero bytes.';
    this.report('text-encoding', { file: read, offset: 0 }, message, 'Save it as UTF-8.');
    return undefined;
  }

  /** The data, if it fits the schema. Each way in which it does not is reported. */
  validate<Schema extends z.ZodType>(data: DataFile, schema: Schema): z.output<Schema> | undefined {
    const result = schema.safeParse(data.value);
    for (const issue of result.error?.issues ?? []) {
      const choices = listAt(issue, ['params', 'choices']).map(String);
      const suggest: Report = (rule, place, message) => {
        const found = textAt(data.value, issue.path) ?? '';
        this.report(rule, place, message, didYouMean(found, choices, `Use one of: ${choices.join(', ')}.`));
      };
      reportIssue(issue, data, choices.length > 0 ? suggest : this.report);
    }
    return result.data;
  }

  /** Reads a JSON file that must exist and fit the schema. */
  requireJson(file: string, place: Place, schema: z.ZodType): DataFile | undefined {
    const data = this.require(file, place) ? this.json(file) : undefined;
    if (data) this.validate(data, schema);
    return data;
  }
}
