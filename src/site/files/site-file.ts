import type { FileReference } from '../../track/model.ts';

export interface ZipEntry {
  path: string;
  executable: boolean;
  content: string | FileReference;
}

/** Text, a file to copy, or a zip to pack. */
export type FileContent = string | FileReference | { zip: ZipEntry[] };

/** A file of the site that is not a page, as plain data. */
export interface SiteFile {
  /** From the site's root. */
  path: string;
  content: FileContent;
}
