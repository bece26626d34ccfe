import path from 'node:path';
import { setUpTrackbook, type Trackbook } from './generators/trackbook.ts';
import { markdownBytes, writeFiles } from './support/files.ts';
import { against, alternate, megabytes, printTable, seconds } from './support/report.ts';
import type { Workspace } from './support/workspace.ts';
import { syntheticTrack } from './synthetic/track.ts';

const SCALE = 10;
const MEMORY_TARGET_BYTES = 1.5e9;

function setUp(scale: number, scratch: string): Trackbook & { markdown: string } {
  const folder = path.join(scratch, `synthetic-${scale}`);
  const track = path.join(folder, 'track');
  const files = syntheticTrack(scale);
  writeFiles(track, files);
  return { ...setUpTrackbook(track, folder), markdown: megabytes(markdownBytes(files)) };
}

export async function benchmarkScale({ scratch }: Workspace, runs: number): Promise<void> {
  const small = setUp(1, scratch);
  const large = setUp(SCALE, scratch);
  const { 'Synthetic, small': once, 'Synthetic, large': scaled } = await alternate(runs, {
    'Synthetic, small': small.buildCold,
    'Synthetic, large': large.buildCold,
  });
  printTable(
    ['Synthetic track, cold', 'Markdown', 'Time', 'Ratio to 1x', 'Peak memory'],
    [
      ['1x', small.markdown, seconds(once.seconds), '', megabytes(once.peakBytes)],
      [
        `${SCALE}x`,
        large.markdown,
        seconds(scaled.seconds),
        against(scaled.seconds / once.seconds, SCALE),
        against(scaled.peakBytes, MEMORY_TARGET_BYTES, megabytes),
      ],
    ],
  );
}
