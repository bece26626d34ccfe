import type { FileReference } from '../../track/model.ts';

export interface ZipEntry {
  path: string;
  executable: boolean;
  content: string | FileReference;
}

/** A large file of an installed package. It has no digest: its `id` changes with the package's version. */
export interface PackageFile {
  /** An absolute path. */
  packageFile: string;
  id: string;
  /** It is published compressed. */
  gzip: boolean;
}

/** Text, a file to copy, or a zip to pack. */
export type FileContent = string | FileReference | PackageFile | { zip: ZipEntry[] };

/** A file of the site that is not a page, as plain data. */
export interface SiteFile {
  /** From the site's root. */
  path: string;
  content: FileContent;
}
