import path from 'node:path';
import type { Page } from 'playwright-core';
import { setUpTrackbook } from './generators/trackbook.ts';
import everyday from './search-everyday.json' with { type: 'json' };
import keywords from './search-queries.json' with { type: 'json' };
import questions from './search-questions.json' with { type: 'json' };
import { withPage } from './support/browser.ts';
import { printTable } from './support/report.ts';
import { withServedSite } from './support/serve.ts';
import type { Workspace } from './support/workspace.ts';

const TOP = 3;
const TOP_RATE_TARGET = 0.9;

interface Query {
  /** The name of its file's queries in the report. */
  set: string;
  track: string;
  query: string;
  /** Any one of these is a right answer. */
  concepts?: string[];
  exercises?: string[];
  /** A miss fails the run, whatever the rate. */
  required?: boolean;
  /** Its result is hidden by default, so that ranking is not tuned to it. */
  heldOut?: boolean;
}

interface Outcome extends Query {
  results: string[];
  /** The place of the first right answer, from 1, or Infinity. */
  rank: number;
}

function answersTo({ concepts = [], exercises = [] }: Query): string[] {
  return [...concepts.map((slug) => `concepts/${slug}/`), ...exercises.map((slug) => `exercises/${slug}/`)];
}

async function ask(page: Page, origin: string, query: Query): Promise<Outcome> {
  await page.goto(`${origin}/search/?q=${encodeURIComponent(query.query)}`);
  await page.waitForSelector('[data-search-state="done"]', { state: 'attached' });
  const results = await page
    .locator('a[data-search-result]')
    .evaluateAll((links) => links.map((link) => (link as HTMLAnchorElement).pathname));
  const answers = answersTo(query).map((answer) => `/tracks/${query.track}/${answer}`);
  const index = results.findIndex((result) => answers.includes(result.replace(/introduction\/$/, '')));
  return { ...query, results, rank: index < 0 ? Infinity : index + 1 };
}

async function askAll(page: Page, tracks: string, scratch: string, queries: Query[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const track of new Set(queries.map((query) => query.track))) {
    console.error(`  ${track}`);
    const trackbook = setUpTrackbook(path.join(tracks, track), path.join(scratch, track), []);
    await trackbook.build();
    await withServedSite(trackbook.out, async ({ origin }) => {
      for (const query of queries) if (query.track === track) outcomes.push(await ask(page, origin, query));
    });
  }
  return outcomes;
}

function rate(outcomes: Outcome[], places: number): number {
  return outcomes.filter(({ rank }) => rank <= places).length / outcomes.length;
}

function rateRow(name: string, outcomes: Outcome[]): string[] {
  return [name, String(outcomes.length), ...[1, TOP].map((places) => `${(rate(outcomes, places) * 100).toFixed(1)}%`)];
}

function halves(name: string, outcomes: Outcome[]): string[][] {
  const { tuning = [], heldOut = [] } = Object.groupBy(outcomes, (each) => (each.heldOut ? 'heldOut' : 'tuning'));
  return [rateRow(`${name}, for tuning`, tuning), rateRow(`${name}, held out`, heldOut)];
}

function missRow(outcome: Outcome): string[] {
  const { track, query, required, rank, results } = outcome;
  const found = results.slice(0, TOP).map((result) => result.replace(`/tracks/${track}/`, ''));
  const place = rank === Infinity ? 'none' : String(rank);
  return [track, required ? `${query} (required)` : query, answersTo(outcome).join(', '), place, found.join(' ')];
}

/** Prints the rates and the misses, and tells whether the targets are met. */
export async function benchmarkSearch(tracks: string, { scratch }: Workspace, showHeldOut: boolean): Promise<boolean> {
  const sets = { Keywords: keywords.queries, Questions: questions.queries, Everyday: everyday.queries };
  const queries = Object.entries(sets).flatMap(([set, listed]) => listed.map((query) => ({ ...query, set })));
  const outcomes = await withPage((page) => askAll(page, tracks, scratch, queries));
  const required = outcomes.filter((outcome) => outcome.required);
  printTable(
    [`Queries (${keywords.labels})`, 'Count', 'First place', 'Top three'],
    [
      ...[...Map.groupBy(outcomes, ({ set }) => set)].flatMap(([set, some]) => halves(set, some)),
      rateRow('Required', required),
    ],
  );
  const misses = outcomes.filter((outcome) => outcome.rank > TOP && (showHeldOut || !outcome.heldOut));
  if (misses.length > 0) printTable(['Track', 'Missed query', 'Wanted', 'Place', 'Top three'], misses.map(missRow));

  const passed = rate(outcomes, TOP) >= TOP_RATE_TARGET && rate(required, TOP) === 1;
  console.log(
    `Target, ${TOP_RATE_TARGET * 100}% and every required query in the top three: ${passed ? 'met' : 'MISSED'}`,
  );
  return passed;
}
