// Chooses what a learner is given: stubs, tests and support files. Never a solution, and nothing private.
import type { Place } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../support/limits.ts';
import { plural } from '../support/text.ts';
import { foldName } from './folder.ts';
import { type GitView, withParents } from './git-ignore.ts';
import type { Exercise } from './model.ts';
import type { Bytes, Reader } from './reader.ts';
import {
  holdsSecret,
  isForMaintainers,
  isLeftover,
  isOutputFolder,
  isSafePath,
  isSecretStore,
  looksLikeSolution,
} from './withheld.ts';

export interface LearnerBytes {
  /** From the exercise's folder. */
  path: string;
  bytes: Bytes;
}

/** One exercise, while its files are chosen. */
interface Choosing {
  folder: string;
  files: Exercise['files'];
  /** Where its configuration lists its files. */
  place: Place;
  reader: Reader;
  git: GitView;
}

/** Why something is left out. `expected` is for what is plainly no part of the exercise, which is not reported. */
type Objection = 'expected' | { reason: string; hint: string };

const LIST_IT = 'If learners need it, list it under "files.editor" in .meta/config.json. If not, remove it.';
const SECRET = { reason: 'may hold a password or a key', hint: 'Move the secret out of the track.' };

function reportWithheld({ folder, place, reader }: Choosing, path: string, objection: Objection): void {
  if (objection === 'expected') return;
  // Not at the file itself, since a report quotes the line that it points at.
  const message = `${JSON.stringify(path)} ${objection.reason}, so it is not in the download.`;
  reader.report('withheld-file', place, message, objection.hint, { path: `${folder}/${path}` });
}

/** The objection to a file or folder that the exercise does not list. Whatever is checked in was meant to be there. */
function objectionToUnlisted(
  { folder, git }: Choosing,
  path: string,
  isFolder: boolean,
  isSuspect: boolean,
): Objection | undefined {
  if (isLeftover(path)) return 'expected';
  const inTrack = `${folder}/${path}`;
  const isIgnored = git.matches(inTrack, isFolder);
  if (!isIgnored && !isSuspect) return undefined;
  const isTracked = git.isTracked(inTrack);
  if (isTracked) return undefined;
  if (isIgnored && isTracked === false) return 'expected';
  return { reason: isIgnored ? 'is named in a .gitignore' : "looks like a build's output", hint: LIST_IT };
}

/** The paths that are left once names alone have been judged. */
function findCandidates(choosing: Choosing, listed: Set<string>): string[] {
  const { folder, reader } = choosing;
  const leadingToListed = new Set([...listed].flatMap(withParents));
  /** Folders that were entered only for the sake of a listed file. */
  const leftovers = new Set<string>();
  const objectionTo = (path: string): Objection | undefined => {
    if (isForMaintainers(path)) return 'expected';
    const isFolder = reader.folder.find(`${folder}/${path}`).kind === 'folder';
    const parents = withParents(path).slice(isFolder ? 0 : 1);
    const isWanted = leadingToListed.has(foldName(path));
    if (isWanted && isFolder && isLeftover(path)) leftovers.add(path);
    if (!isWanted && parents.some((parent) => leftovers.has(parent))) return 'expected';
    const unlisted = isWanted ? undefined : objectionToUnlisted(choosing, path, isFolder, parents.some(isOutputFolder));
    if (unlisted === 'expected') return unlisted;
    if (isSecretStore(path)) return SECRET;
    if (!isSafePath(path)) return { reason: 'has a name that is not safe to unpack', hint: 'Rename it.' };
    return unlisted;
  };
  return reader.walk(folder, (_name, inTrack) => {
    const path = inTrack.slice(folder.length + 1);
    const objection = objectionTo(path);
    if (objection) reportWithheld(choosing, path, objection);
    return objection !== undefined;
  });
}

/** Keeps the listed files first and then the smallest, up to the limits on a download. */
function withinLimits({ folder, place, reader }: Choosing, paths: string[], listed: Set<string>): string[] {
  const sized = paths.map((path) => {
    const entry = reader.folder.find(`${folder}/${path}`);
    // A file that is over the limit by itself is reported when it is read.
    const size = entry.kind === 'file' && entry.size <= LIMITS.fileBytes ? entry.size : 0;
    return { path, size, isListed: listed.has(foldName(path)) };
  });
  sized.sort((a, b) => Number(b.isListed) - Number(a.isListed) || a.size - b.size);
  const excess = new Set<string>();
  let total = 0;
  for (const [index, { path, size }] of sized.entries()) {
    total += size;
    if (total > LIMITS.downloadBytes || index >= LIMITS.downloadFiles) excess.add(path);
  }
  if (excess.size > 0) {
    const limit = `${LIMITS.downloadBytes / 2 ** 20} MB or ${LIMITS.downloadFiles} files`;
    const example = JSON.stringify([...excess].at(-1));
    const message = `The download is over the limit of ${limit}, so it lacks ${plural(excess.size, 'file')}, such as ${example}.`;
    reader.report('limit-exceeded', place, message, 'Remove what learners do not need, or name it in a .gitignore.');
  }
  return paths.filter((path) => !excess.has(path));
}

export function readLearnerBytes(choosing: Choosing): LearnerBytes[] {
  const { folder, files, reader } = choosing;
  const spellings = new Map([...files.stubs, ...files.given].map((path) => [foldName(path), path]));
  const listed = new Set(spellings.keys());
  const solutions = new Set(files.solutions.map(foldName));
  const solutionBytes = files.solutions
    .map((file) => reader.folder.read(`${folder}/${file}`))
    .filter((data) => typeof data !== 'string');
  for (const path of spellings.values()) {
    if (!isForMaintainers(path) || solutions.has(foldName(path))) continue;
    reportWithheld(choosing, path, { reason: 'is in a folder for maintainers', hint: 'Move it out of that folder.' });
  }

  const objectionTo = (path: string, { data }: Bytes): Objection | undefined => {
    const isListed = listed.has(foldName(path));
    if (holdsSecret(path, data, isListed)) return SECRET;
    if (isListed) return undefined;
    if (data.length > 0 && solutionBytes.some((solution) => solution.equals(data))) return 'expected';
    if (!looksLikeSolution(path, files.stubs)) return undefined;
    const hint = 'List it in .meta/config.json: under "files.example" if it is one, and under "files.editor" if not.';
    return { reason: 'is named like a solution', hint };
  };
  const candidates = findCandidates(choosing, listed).filter((path) => !solutions.has(foldName(path)));
  return withinLimits(choosing, candidates, listed).flatMap((found) => {
    const bytes = reader.bytes(`${folder}/${found}`);
    if (!bytes) return [];
    const objection = objectionTo(found, bytes);
    if (objection) reportWithheld(choosing, found, objection);
    // macOS may store an accented name in another form than the one that the configuration and the tests use.
    const spelling = spellings.get(foldName(found));
    const path = spelling?.normalize() === found.normalize() ? spelling : found;
    return objection ? [] : [{ path, bytes }];
  });
}
