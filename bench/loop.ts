import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { setUpStarlight } from './generators/starlight.ts';
import { setUpTrackbook } from './generators/trackbook.ts';
import { visit, withPage } from './support/browser.ts';
import { type Job, secondsSince, withServerProcess } from './support/processes.ts';
import { against, alternate, median, printTable, seconds } from './support/report.ts';
import { addParagraph, prepareSubject } from './support/subject.ts';
import type { Settings, Workspace } from './support/workspace.ts';

/** Upper limits, as ratios to Starlight. */
const CHECK_TARGET = 0.1;
const EDIT_TARGET = 0.04;
/** Like an author, leave the server time to finish with one save before the next. */
const PAUSE_MS = 2_000;

/** The seconds from each save of `file` to the frame in which the open page shows the new text. */
function timeEdits(server: Job, pathname: string, file: string, runs: number): Promise<number[]> {
  return withServerProcess(server, (origin) =>
    withPage(async (page) => {
      await visit(page, origin + pathname);
      const times: number[] = [];
      while (times.length < runs) {
        await setTimeout(PAUSE_MS);
        const began = performance.now();
        // A locator would poll up to 500 ms apart. This looks on every frame, and outlasts a reload.
        await page.waitForFunction(
          (text) => document.querySelector('main')?.innerText.includes(text),
          addParagraph(file),
        );
        times.push(secondsSince(began));
      }
      return times;
    }),
  );
}

export async function benchmarkLoop(
  track: string,
  { kept, scratch }: Workspace,
  { runs, concept }: Settings,
): Promise<void> {
  const subject = prepareSubject(track, scratch, concept);
  const trackbook = setUpTrackbook(subject.copy, path.join(scratch, 'trackbook'));
  const starlight = await setUpStarlight(subject.pages, kept);
  console.log(`${trackbook.label}; ${starlight.label}. Medians of ${runs}.`);

  const { check, Starlight: build } = await alternate(runs, { check: trackbook.check, Starlight: starlight.buildCold });
  // One server at a time, so that neither one's background work slows the other.
  const ours = await timeEdits(trackbook.dev, subject.conceptUrl, subject.conceptFile, runs);
  console.error(`  Trackbook edits: ${ours.map(seconds).join(', ')}`);
  const theirs = await timeEdits(starlight.dev, subject.peerUrl, path.join(starlight.content, subject.peerFile), runs);
  console.error(`  Starlight edits: ${theirs.map(seconds).join(', ')}`);

  const row = (name: string, time: number, target: number, peer: number): string[] => [
    name,
    seconds(time),
    seconds(peer),
    against(time / peer, target),
  ];
  printTable(
    ['Case', 'Trackbook', 'Starlight', 'Ratio'],
    [
      row("check, against Starlight's cold build", check.seconds, CHECK_TARGET, build.seconds),
      row(`From saving "${subject.concept}" to seeing it`, median(ours), EDIT_TARGET, median(theirs)),
    ],
  );
}
