import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

export default function setup() {
  // Every temporary folder and cache of the run lies below this one, so one removal tidies up.
  const scratch = mkdtempSync(path.join(realpathSync(tmpdir()), 'trackbook-tests-'));
  process.env.TMPDIR = scratch;
  process.env.XDG_CACHE_HOME = path.join(scratch, 'cache');
  return () => rm(scratch, { recursive: true, force: true });
}
