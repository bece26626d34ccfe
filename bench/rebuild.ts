import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { setUpTrackbook } from './generators/trackbook.ts';
import { against, alternate, megabytes, printTable, seconds } from './support/report.ts';
import { addParagraph, prepareSubject } from './support/subject.ts';
import type { Settings, Workspace } from './support/workspace.ts';

/** The upper limit for a rebuild after one edit, as a ratio to the same site's cold build. */
const TARGET = 0.15;

/** Builds all the tracks in a folder as one site, and edits a concept of the one called `edited`. */
export async function benchmarkRebuild(
  folder: string,
  edited: string,
  { scratch }: Workspace,
  { runs, concept }: Settings,
): Promise<void> {
  const names = readdirSync(folder).filter((name) => existsSync(path.join(folder, name, 'config.json')));
  if (!names.includes(edited)) throw new Error(`${folder} holds no track "${edited}". Name another with --edit.`);
  const subject = prepareSubject(path.join(folder, edited), scratch, concept);
  const others = names
    .filter((name) => name !== edited)
    .map((name) => {
      const copy = path.join(scratch, 'others', name);
      cpSync(path.join(folder, name), copy, { recursive: true });
      return copy;
    });
  const trackbook = setUpTrackbook(subject.copy, path.join(scratch, 'trackbook'), [...others, '--drafts']);

  const costs = await alternate(runs, {
    Cold: trackbook.buildCold,
    'One concept edited': () => {
      addParagraph(subject.conceptFile);
      return trackbook.build();
    },
    'Nothing changed': trackbook.build,
  });
  printTable(
    [`${names.length} tracks`, 'Time', 'Ratio to cold', 'Peak memory'],
    Object.entries(costs).map(([name, cost]) => [
      name,
      seconds(cost.seconds),
      against(cost.seconds / costs.Cold.seconds, name === 'One concept edited' ? TARGET : undefined),
      megabytes(cost.peakBytes),
    ]),
  );
}
