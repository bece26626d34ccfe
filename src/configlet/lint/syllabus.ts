// How the entries of config.json must agree with each other.
import type { Report } from '../../diagnostics/diagnostic.ts';
import { sortTopologically } from '../../graph/digraph.ts';
import { didYouMean } from '../../support/nearest.ts';
import type { DataFile, KeyPath } from '../../track/json.ts';
import type { TrackConfig } from './schemas.ts';

/** An exercise of either kind. `covers` is what it teaches or practises, under the key `coversKey`. */
interface Entry {
  slug: string;
  status: string;
  keys: KeyPath;
  coversKey: 'concepts' | 'practices';
  covers: string[];
  prerequisites: string[];
}

/** A report at a value of config.json. */
type ReportAt = (rule: Parameters<Report>[0], keys: KeyPath, message: string, hint: string) => void;

/** In these tracks, the learner writes in the file that holds the tests. */
const TESTED_IN_PLACE = ['d', 'plsql'];

function entriesOf({ exercises }: TrackConfig): Entry[] {
  return (['concept', 'practice'] as const).flatMap((kind) =>
    (exercises[kind] ?? []).map((exercise, index): Entry => {
      const { slug, status = 'active', prerequisites } = exercise;
      const common = { slug, status, prerequisites, keys: ['exercises', kind, index] };
      return 'concepts' in exercise
        ? { ...common, coversKey: 'concepts', covers: exercise.concepts }
        : { ...common, coversKey: 'practices', covers: exercise.practices };
    }),
  );
}

function checkEntries(entries: Entry[], foregone: (string | null)[], report: ReportAt): void {
  const slugs = new Set<string | null>();
  for (const { slug, status, keys, coversKey, covers, prerequisites } of entries) {
    if (slugs.has(slug)) {
      const hint = 'Remove this entry, or give it a slug of its own.';
      report('duplicate-slug', [...keys, 'slug'], `The slug "${slug}" is already in use.`, hint);
    }
    slugs.add(slug);
    for (const [key, list] of Object.entries({ [coversKey]: covers, prerequisites })) {
      if (status === 'deprecated' && list.length > 0)
        report('invalid-value', [...keys, key], `${slug} is deprecated, but still lists "${key}".`, 'Make it [].');
    }
  }
  for (const [index, slug] of foregone.entries()) {
    if (!slugs.has(slug)) continue;
    const message = `"${slug}" is foregone, but the track has that exercise.`;
    report('invalid-value', ['exercises', 'foregone', index], message, 'Remove it from "foregone".');
  }
}

function checkHelloWorld(entries: Entry[], report: ReportAt): void {
  const first = entries.find(({ slug, coversKey }) => slug === 'hello-world' && coversKey === 'practices');
  if (!first) {
    const hint = 'Add it, with "trackbook create --practice-exercise hello-world".';
    report('invalid-value', ['exercises', 'practice'], 'Every track needs the practice exercise hello-world.', hint);
    return;
  }
  const { keys, status, prerequisites } = first;
  if (status !== 'active')
    report('invalid-value', [...keys, 'status'], `hello-world must be active, but is ${status}.`, 'Remove "status".');
  if (prerequisites.length > 0)
    report(
      'invalid-value',
      [...keys, 'prerequisites'],
      'hello-world comes first, so it can need nothing.',
      'Make it [].',
    );
}

function checkConcepts(lessons: Entry[], known: Set<string>, report: ReportAt): void {
  const teachers = new Map<string, number>();
  const checkKnown = (lesson: Entry, concept: string, keys: KeyPath): boolean => {
    if (known.has(concept)) return true;
    const hint = didYouMean(concept, known, 'Add it to "concepts" in config.json, or remove it here.');
    report('unknown-concept', keys, `${lesson.slug} names "${concept}", which is not a concept of this track.`, hint);
    return false;
  };

  for (const [node, lesson] of lessons.entries()) {
    if (lesson.covers.length === 0) {
      const hint = 'Name a concept here, or set "status" to "wip".';
      report('invalid-value', [...lesson.keys, 'concepts'], `${lesson.slug} is published, but teaches nothing.`, hint);
    }
    for (const [index, concept] of lesson.covers.entries()) {
      const keys = [...lesson.keys, 'concepts', index];
      checkKnown(lesson, concept, keys);
      const earlier = lessons[teachers.get(concept) ?? -1];
      if (!earlier) teachers.set(concept, node);
      else {
        const message = `"${concept}" is taught by both ${earlier.slug} and ${lesson.slug}.`;
        report('twice-taught-concept', keys, message, 'Let one exercise teach it.');
      }
    }
  }

  const edges = lessons.flatMap((lesson, to) =>
    lesson.prerequisites.flatMap((concept, index) => {
      const keys = [...lesson.keys, 'prerequisites', index];
      const from = teachers.get(concept);
      if (checkKnown(lesson, concept, keys) && from === undefined) {
        const message = `${lesson.slug} needs "${concept}", which no published exercise teaches.`;
        report('untaught-concept', keys, message, 'Publish an exercise that teaches it, or remove it here.');
      }
      return from === undefined ? [] : [{ from, to, keys }];
    }),
  );
  for (const cycle of sortTopologically(lessons.length, edges).cycles) {
    const steps = cycle.toReversed();
    const slugs = [...steps, ...steps.slice(0, 1)].map(({ to }) => lessons[to]?.slug);
    const message = `The prerequisites form a cycle: ${slugs.join(' needs ')}.`;
    report('prerequisite-cycle', steps[0]?.keys ?? [], message, 'Remove one prerequisite on this path.');
  }
}

function checkOneStart(lessons: Entry[], report: ReportAt): void {
  const [first, ...others] = lessons.filter(({ prerequisites }) => prerequisites.length === 0);
  for (const { slug, keys } of others) {
    const message = `A syllabus has one start, but both ${first?.slug} and ${slug} need nothing.`;
    report('invalid-value', [...keys, 'prerequisites'], message, 'Give one of the two a prerequisite.');
  }
}

function checkFileRoles({ files = {}, slug }: TrackConfig, report: ReportAt): void {
  const mayShare = ['example exemplar', ...(TESTED_IN_PLACE.includes(slug) ? ['solution test'] : [])];
  const uses = Object.entries(files).flatMap(([role, patterns = []]) =>
    patterns.map((pattern, index) => ({ role, pattern, index })),
  );
  for (const same of Map.groupBy(uses, ({ pattern }) => pattern).values()) {
    for (const [position, { role, pattern, index }] of same.entries()) {
      const clash = same.slice(0, position).find((other) => !mayShare.includes([other.role, role].sort().join(' ')));
      if (!clash) continue;
      const message = `"${pattern}" is under both "${clash.role}" and "${role}".`;
      report('duplicate-value', ['files', role, index], message, 'Give the file one role.');
    }
  }
}

export function checkSyllabus(config: TrackConfig, data: DataFile, report: Report): void {
  const reportAt: ReportAt = (rule, keys, message, hint) => report(rule, data.placeOf(keys), message, hint);
  const entries = entriesOf(config);
  const lessons = entries.filter(
    ({ coversKey, status }) => coversKey === 'concepts' && (status === 'active' || status === 'beta'),
  );
  checkEntries(entries, config.exercises.foregone ?? [], reportAt);
  checkHelloWorld(entries, reportAt);
  checkConcepts(lessons, new Set(config.concepts?.map(({ slug }) => slug)), reportAt);
  checkOneStart(lessons, reportAt);
  checkFileRoles(config, reportAt);
}
