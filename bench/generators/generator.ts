import type { Cost } from '../support/processes.ts';

/** A site generator, set up on one body of content. */
export interface Generator {
  /** Its name and version. */
  label: string;
  out: string;
  /** Builds with no earlier output and no cache. */
  buildCold: () => Promise<Cost>;
}
