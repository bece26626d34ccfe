import type { Place, Report, TextFile } from '../../diagnostics/diagnostic.ts';
import type { Image } from '../../project/images.ts';
import type { LinkedFiles } from '../../project/linked-files.ts';
import type { Source } from '../../track/source.ts';
import type { Plan, Route } from '../model.ts';

/** What resolving an address needs, and what it gathers. */
export interface LinkContext {
  plan: Plan;
  files: LinkedFiles;
  report: Report;
  /** The local images that are used, by their paths on the site. */
  images: Map<string, Image>;
}

/** Where a link stands. */
export interface Origin {
  /** The text's own page. Others, such as the book, may show it too. */
  route: Route;
  /** Absent for a link from JSON. */
  source?: Source;
  place: Place;
  /** The file from which a relative address starts. Only in a translation is it not the file of `place`. */
  base: TextFile;
}
