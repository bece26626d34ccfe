import type { z } from 'zod';
import { type JsonFile, type KeyPath, located } from '../track/json.ts';
import type { Track } from '../track/model.ts';
import type { Reader } from '../track/reader.ts';
import { remember, type Remembered } from '../track/remember.ts';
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

const checked: Remembered<JsonFile, void> = new WeakMap();

/** Holds each JSON file to Exercism's rules for its keys and values. */
export function checkJson(track: Track, { report }: Reader): void {
  const check = (data: JsonFile, schema: z.ZodType): void =>
    remember(checked, data, report, (tell) => {
      for (const issue of schema.safeParse(data.value).error?.issues ?? []) reportIssue(issue, located(data), tell);
    });
  check(track.config, trackRules);
  for (const [path, data] of Object.entries(track.data)) {
    const [, schema] = RULES_BY_PATH.find(([pattern]) => pattern.test(path)) ?? [];
    if (schema) check(data, schema);
  }
}

function* uuidsIn(value: unknown, keys: KeyPath): Generator<[string, KeyPath]> {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    if (key === 'uuid' && typeof child === 'string') yield [child.toLowerCase(), [...keys, key]];
    else yield* uuidsIn(child, [...keys, Array.isArray(value) ? Number(key) : key]);
  }
}

export function checkUuids(track: Track, { report }: Reader): void {
  const firstUses = new Map<string, JsonFile>();
  for (const data of [track.config, ...Object.values(track.data)]) {
    for (const [uuid, keys] of uuidsIn(data.value, [])) {
      const first = firstUses.get(uuid);
      if (first)
        report(
          'duplicate-uuid',
          { file: data.file, keys },
          `This UUID is already in use in ${first.file.path}.`,
          'Make a new one, with "trackbook uuid".',
        );
      else firstUses.set(uuid, data);
    }
  }
}
