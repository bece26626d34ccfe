// A build replaces its output folder whole, so it must be sure that nothing in it is anyone else's.
import { statSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../support/failure.ts';
import { displayPath, isWithin, MANIFEST } from '../support/paths.ts';
import { filesIn, readManifest } from './manifest.ts';

const SOURCE_FOLDERS = ['concepts', 'exercises', 'docs', 'content', '.git'];
const ELSEWHERE = 'Give --out a folder that is new or empty, or that holds only an earlier build.';

export function checkOutputIsApart(out: string, folders: string[], what: string): void {
  const inside = folders.find((folder) => isWithin(out, folder));
  if (inside === undefined) return;
  throw new Failure(
    `The output folder ${displayPath(out)} ${inside === out ? 'is' : 'holds'} ${what}, which a build would delete.`,
    ELSEWHERE,
  );
}

export function checkOutput(out: string, trackRoots: string[]): void {
  checkOutputIsApart(out, trackRoots, 'a track');
  const sources = trackRoots
    .flatMap((root) => SOURCE_FOLDERS.map((name) => path.join(root, name)))
    .find((folder) => isWithin(folder, out));
  if (sources) throw new Failure(`The output folder ${displayPath(out)} is among a track's sources.`, ELSEWHERE);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Failure(`${displayPath(out)} is a file, not a folder.`, ELSEWHERE);
}

export function checkOutputIsOurs(out: string): void {
  const manifest = readManifest(out);
  const ours = new Set(manifest && [MANIFEST, ...manifest.files]);
  const foreign = filesIn(out).find((file) => !ours.has(file));
  if (foreign === undefined) return;
  const hint = manifest
    ? 'Move that file away, and add it after each build instead. Or give --out another folder.'
    : ELSEWHERE;
  throw new Failure(
    `The output folder ${displayPath(out)} holds ${foreign}, which Trackbook did not write, so nothing was changed.`,
    hint,
  );
}
