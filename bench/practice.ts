// Solves every exercise of a track through its built editor page: first with its stub, then with its example solution.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { setUpTrackbook } from './generators/trackbook.ts';
import { withPage } from './support/browser.ts';
import { readJson, readText } from './support/files.ts';
import { secondsSince } from './support/processes.ts';
import { median, printTable, seconds } from './support/report.ts';
import { withServedSite } from './support/serve.ts';
import type { Workspace } from './support/workspace.ts';

/** The share of example solutions that must pass, by the track's slug. */
const TARGETS: Record<string, number> = { javascript: 0.95, typescript: 0.95, python: 0.99, ruby: 0.93 };
/** It shares its slug with Exercism's TypeScript track, but all of its examples must pass. */
const BUNDLED_COURSE = path.resolve(import.meta.dirname, '..');
const RUN_TIMEOUT_MS = 180_000;

export interface PracticeOptions {
  only: RegExp;
  /** How many exercises run at once, each in a tab of its own. */
  jobs: number;
}

interface TrackConfig {
  slug: string;
  exercises: Partial<Record<'concept' | 'practice', { slug: string; status?: string }[]>>;
}

interface ExerciseConfig {
  files: Partial<Record<'solution' | 'example' | 'exemplar', string[]>>;
}

interface Run {
  status: string;
  /** The first line of what went wrong. */
  reason: string;
  seconds: number;
}

interface Outcome {
  slug: string;
  /** Absent when the exercise has no editor. */
  runs?: { stub: Run; example: Run };
}

async function runTests(page: Page): Promise<Run> {
  const began = performance.now();
  await page.click('[data-run]');
  const results = page.locator('[data-results][data-status]:not([data-status=running])');
  const status = (await results.getAttribute('data-status')) ?? '';
  const took = secondsSince(began);
  const [problem] = await results.locator('.problem, [open] .label:text-is("Result") + pre').allTextContents();
  return { status, reason: problem?.split('\n')[0]?.slice(0, 110) ?? '', seconds: took };
}

/** The examples stand for the solution files in order. */
async function typeExample(page: Page, folder: string): Promise<void> {
  const { files = {} } = readJson<ExerciseConfig>(folder, '.meta/config.json');
  const examples = files.exemplar ?? files.example ?? [];
  for (const [index, file] of (files.solution ?? []).entries()) {
    const example = examples[index];
    if (example === undefined) continue;
    await page.getByRole('tab', { name: file, exact: true }).click();
    await page.locator(`[data-editor="${file}"] [contenteditable]`).press('ControlOrMeta+a');
    await page.keyboard.insertText(readText(folder, example));
  }
}

async function solveTrack(track: string, scratch: string, { only, jobs }: PracticeOptions): Promise<Outcome[]> {
  const { slug: trackSlug, exercises = {} } = readJson<TrackConfig>(track, 'config.json');
  const published = (['concept', 'practice'] as const).flatMap((kind) =>
    (exercises[kind] ?? [])
      .filter(({ slug, status = 'active' }) => ['active', 'beta'].includes(status) && only.test(slug))
      .map(({ slug }) => ({ slug, folder: path.join(track, 'exercises', kind, slug) })),
  );
  const trackbook = setUpTrackbook(track, scratch, []);
  await trackbook.buildCold();

  const solve = async (page: Page, origin: string, slug: string, folder: string): Promise<Outcome> => {
    const url = `/tracks/${trackSlug}/exercises/${slug}/edit/`;
    if (!existsSync(path.join(trackbook.out, url))) return { slug };
    await page.goto(origin + url);
    const stub = await runTests(page);
    await typeExample(page, folder);
    const example = await runTests(page);
    console.error(`  ${slug}: stub ${stub.status}, example ${example.status} ${example.reason}`);
    return { slug, runs: { stub, example } };
  };
  return withServedSite(trackbook.out, ({ origin }) =>
    withPage(async (page) => {
      const outcomes: Outcome[] = [];
      // The tabs share one iterator, so each takes the next exercise that is free.
      const queue = published.values();
      const work = async (): Promise<void> => {
        const tab = await page.context().newPage();
        tab.setDefaultTimeout(RUN_TIMEOUT_MS);
        for (const { slug, folder } of queue) outcomes.push(await solve(tab, origin, slug, folder));
      };
      await Promise.all(Array.from({ length: jobs }, work));
      return outcomes.sort((a, b) => a.slug.localeCompare(b.slug));
    }),
  );
}

function surprises({ slug, runs }: Outcome): string[][] {
  if (!runs) return [[slug, 'It has no editor. `trackbook info` says why.']];
  return [
    ...(runs.example.status === 'pass' ? [] : [[slug, `The example does not pass: ${runs.example.reason}`]]),
    ...(runs.stub.status === 'pass' ? [[slug, 'The stub passes.']] : []),
  ];
}

/** Prints the rate and the misses, and tells whether the target is met. An exercise with no editor is a miss. */
export async function benchmarkPractice(
  track: string,
  { scratch }: Workspace,
  options: PracticeOptions,
): Promise<boolean> {
  const { slug = '' } = readJson<TrackConfig>(track, 'config.json');
  const outcomes = await solveTrack(track, scratch, options);
  const runs = outcomes.flatMap((outcome) => outcome.runs ?? []);
  if (runs.length === 0) throw new Error(`No exercise of ${track} has an editor. Is it a full checkout?`);
  const passed = runs.filter(({ example }) => example.status === 'pass').length;
  const rate = passed / outcomes.length;
  printTable(
    ['Track', 'Exercises', 'With an editor', 'Examples that pass', 'Stubs that pass', 'Median first run'],
    [
      [
        slug,
        String(outcomes.length),
        String(runs.length),
        `${passed} (${(rate * 100).toFixed(1)}%)`,
        String(runs.filter(({ stub }) => stub.status === 'pass').length),
        seconds(median(runs.map(({ stub }) => stub.seconds))),
      ],
    ],
  );
  const misses = outcomes.flatMap(surprises);
  if (misses.length > 0) printTable(['Exercise', 'Finding'], misses);

  const target = track === BUNDLED_COURSE ? 1 : (TARGETS[slug] ?? 1);
  console.log(`Target, ${target * 100}% of the examples: ${rate >= target ? 'met' : 'MISSED'}`);
  return rate >= target;
}
