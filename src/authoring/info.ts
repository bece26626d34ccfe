import { depthOf, planSyllabus } from '../graph/syllabus.ts';
import { describeObstacle, type Obstacle } from '../practice/workspace.ts';
import { STATUSES } from '../track/exercises.ts';
import type { Exercise, Status, Track } from '../track/model.ts';

type Gap = 'unwritten' | 'untaught' | 'unpractised' | 'neverRequired' | 'requiredButUnpractised' | 'withoutHints';

/** `info --format json` prints this. */
export interface Info {
  version: 1;
  track: string;
  concepts: { published: number; draft: number };
  exercises: Record<Exercise['kind'], Record<Status, number>>;
  approaches: number;
  articles: number;
  depth: number;
  gaps: Record<Gap, string[]>;
  /** How many exercises' tests can run in a browser, given the runtime, and why others of their language cannot. */
  editor: { runnable: number; notRunnable: { slug: string; reason: Obstacle['reason']; message: string }[] };
}

export function infoOf(track: Track): Info {
  const { concepts } = track;
  const published = track.exercises.filter(({ draft }) => !draft);
  const statuses = [...track.exercises, ...track.deprecated.map(({ kind }) => ({ kind, status: 'deprecated' }))];
  const byStatus = (kind: Exercise['kind']): Record<Status, number> =>
    Object.fromEntries(
      STATUSES.map((status) => [
        status,
        statuses.filter((other) => other.kind === kind && other.status === status).length,
      ]),
    ) as Record<Status, number>;
  const essays = published.flatMap(({ digDeeper }) => digDeeper.essays);
  const slugs = (items: readonly { slug: string }[]): string[] => items.map(({ slug }) => slug);
  const notIn = (key: 'teaches' | 'practises'): string[] => {
    const named = new Set(published.flatMap((exercise) => exercise[key].map(({ value }) => value)));
    return slugs(concepts).filter((slug) => !named.has(slug));
  };
  const practice = published.filter(({ kind }) => kind === 'practice');
  const required = new Set(practice.flatMap(({ needs }) => needs.map(({ value }) => value)));
  const practised = new Set(practice.flatMap(({ practises }) => practises.map(({ value }) => value)));
  const drafts = concepts.filter(({ draft }) => draft).length;

  return {
    version: 1,
    track: track.slug,
    concepts: { published: concepts.length - drafts, draft: drafts },
    exercises: { concept: byStatus('concept'), practice: byStatus('practice') },
    approaches: essays.filter(({ kind }) => kind === 'approach').length,
    articles: essays.filter(({ kind }) => kind === 'article').length,
    depth: depthOf(planSyllabus(track, false)),
    gaps: {
      unwritten: slugs(concepts.filter(({ about, introduction }) => !about || !introduction)),
      untaught: notIn('teaches'),
      unpractised: notIn('practises'),
      neverRequired: slugs(concepts).filter((slug) => !required.has(slug)),
      requiredButUnpractised: [...required].filter((slug) => !practised.has(slug)),
      withoutHints: slugs(published.filter(({ hints }) => !hints)),
    },
    editor: {
      runnable: published.filter(({ workspace }) => workspace).length,
      notRunnable: published.flatMap(({ slug, obstacle }) =>
        obstacle ? { slug, reason: obstacle.reason, message: describeObstacle(obstacle) } : [],
      ),
    },
  };
}
