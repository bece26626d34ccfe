import type { z } from 'zod';
import type { Report } from '../diagnostics/diagnostic.ts';
import type { DataFile, KeyPath } from '../track/json.ts';
import type { Track } from '../track/model.ts';
import { reportIssue } from '../track/validate.ts';
import { conceptRules, docsRules, essaysRules, exerciseRules, linksRules, trackRules } from './schemas.ts';

const RULES_BY_PATH: [RegExp, z.ZodType][] = [
  [/^concepts\/.*\/links\.json$/, linksRules],
  [/^concepts\//, conceptRules],
  [/^docs\//, docsRules],
  [/\/\.(approaches|articles)\/config\.json$/, essaysRules],
  [/^exercises\/concept\//, exerciseRules.concept],
  [/^exercises\/practice\//, exerciseRules.practice],
];

/** Holds each JSON file to Exercism's rules for its keys and values. */
export function checkJson(track: Track, report: Report): void {
  const check = (data: DataFile, schema: z.ZodType): void => {
    for (const issue of schema.safeParse(data.value).error?.issues ?? []) reportIssue(issue, data, report);
  };
  check(track.config, trackRules);
  for (const [path, data] of track.data) check(data, RULES_BY_PATH.find(([pattern]) => pattern.test(path))![1]);
}

function* uuidsIn(value: unknown, keys: KeyPath): Generator<[string, KeyPath]> {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    if (key === 'uuid' && typeof child === 'string') yield [child.toLowerCase(), [...keys, key]];
    else yield* uuidsIn(child, [...keys, Array.isArray(value) ? Number(key) : key]);
  }
}

export function checkUuids(track: Track, report: Report): void {
  const firstUses = new Map<string, DataFile>();
  for (const data of [track.config, ...track.data.values()]) {
    for (const [uuid, keys] of uuidsIn(data.value, [])) {
      const first = firstUses.get(uuid);
      if (first)
        report(
          'duplicate-uuid',
          data.placeOf(keys),
          `This UUID is already in use in ${first.file.path}.`,
          'Make a new one, with "uuidgen" or "configlet uuid".',
        );
      else firstUses.set(uuid, data);
    }
  }
}
