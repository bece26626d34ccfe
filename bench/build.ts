import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Generator } from './generators/generator.ts';
import { setUpHugo } from './generators/hugo.ts';
import { setUpStarlight } from './generators/starlight.ts';
import { setUpTrackbook } from './generators/trackbook.ts';
import { pageWeight } from './support/browser.ts';
import type { Cost } from './support/processes.ts';
import { against, alternate, kilobytes, megabytes, printTable, ratio, seconds } from './support/report.ts';
import { addParagraph, prepareSubject, type Subject } from './support/subject.ts';
import type { Settings, Workspace } from './support/workspace.ts';

/** Upper limits, as ratios to Starlight's cold build. */
const TARGETS: Record<string, { time: number; memory?: number }> = {
  'Trackbook, cold': { time: 0.24, memory: 0.4 },
  'Trackbook, one concept edited': { time: 0.09 },
  'Trackbook, nothing changed': { time: 0.06 },
};
const WEIGHT_TARGET_BYTES = 24_000;

function printCosts(costs: Record<string, Cost>, baseline: Cost): void {
  printTable(
    ['Case', 'Time', 'Ratio to Starlight', 'Peak memory', 'Ratio to Starlight'],
    Object.entries(costs).map(([name, cost]) => [
      name,
      seconds(cost.seconds),
      against(cost.seconds / baseline.seconds, TARGETS[name]?.time),
      megabytes(cost.peakBytes),
      against(cost.peakBytes / baseline.peakBytes, TARGETS[name]?.memory),
    ]),
  );
}

async function printWeights(
  subject: Subject,
  starlight: Generator,
  hugo: Generator,
  trackbook: Generator,
): Promise<void> {
  const baseline = await pageWeight(starlight.out, subject.peerUrl);
  const row = (name: string, bytes: number, limit?: number): string[] => [
    name,
    against(bytes, limit, kilobytes),
    ratio(bytes / baseline),
  ];
  printTable(
    [`First visit to "${subject.concept}"`, 'Gzipped', 'Ratio to Starlight'],
    [
      row('Starlight', baseline),
      row('Hugo, with no style or search field', await pageWeight(hugo.out, subject.peerUrl)),
      row('Trackbook', await pageWeight(trackbook.out, subject.conceptUrl), WEIGHT_TARGET_BYTES),
    ],
  );
}

export async function benchmarkBuild(track: string, { kept, scratch }: Workspace, settings: Settings): Promise<void> {
  const subject = prepareSubject(track, scratch, settings.concept);
  const trackbook = setUpTrackbook(subject.copy, path.join(scratch, 'trackbook'));
  const hugo = setUpHugo(subject.pages, path.join(scratch, 'hugo'));
  const starlight = await setUpStarlight(subject.pages, kept);
  console.log(`${trackbook.label}; ${starlight.label}; ${hugo.label}. Medians of ${settings.runs}.`);

  const unedited = readFileSync(subject.conceptFile);
  const costs = await alternate(settings.runs, {
    'Starlight, cold': starlight.buildCold,
    'Hugo and Pagefind, cold': hugo.buildCold,
    'Trackbook, cold': trackbook.buildCold,
    'Trackbook, one concept edited': () => {
      addParagraph(subject.conceptFile);
      return trackbook.build();
    },
    'Trackbook, nothing changed': trackbook.build,
  });
  printCosts(costs, costs['Starlight, cold']);
  const toHugo = costs['Trackbook, cold'].seconds / costs['Hugo and Pagefind, cold'].seconds;
  console.log(`Trackbook's cold time as a ratio to Hugo and Pagefind's: ${ratio(toHugo)}`);

  // Every generator is weighed on the same text.
  writeFileSync(subject.conceptFile, unedited);
  await trackbook.build();
  await printWeights(subject, starlight, hugo, trackbook);
}
