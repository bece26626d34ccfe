import { checkNewSlug, type Request } from '../authoring/new.ts';
import { specificationOf } from '../configlet/create.ts';
import { specsAtHand, type SpecsOptions, upToDateSpecs } from '../configlet/spec-clone.ts';
import { Specs } from '../configlet/specs.ts';
import { Failure } from '../support/failure.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import type { Log } from './log.ts';
import { writeNew } from './new.ts';

/** As `new`, but an exercise is published at once, and a practice exercise is filled from problem-specifications. */
export function createCommand(root: string, request: Request, options: SpecsOptions, log: Log): void {
  const { kind, slug } = request;
  const folder = new Folder(root);
  const track = loadTrack(folder, () => undefined);
  checkNewSlug(track, request);
  const atHand = kind === 'concept-exercise' ? specsAtHand(options) : undefined;
  if (atHand !== undefined && new Specs(atHand).has(slug)) {
    throw new Failure(
      `problem-specifications has an exercise "${slug}", so that slug is kept for a practice exercise.`,
      'Choose another slug.',
    );
  }
  if (kind !== 'practice-exercise') return writeNew(track, folder, request, log);

  const specs = new Specs(upToDateSpecs(options, (line) => log.info(line)));
  const specification = specificationOf(slug, specs, folder);
  if (!specification) log.info(`problem-specifications has no exercise "${slug}", so it starts empty.`);
  writeNew(track, folder, { ...request, specification }, log);
}
