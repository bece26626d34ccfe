// A thread that runs jobs. It may start well before it has any, so it loads the renderer at once.
import { enableCompileCache, flushCompileCache } from 'node:module';
import Tinypool from 'tinypool';
import { type Batch, type JobKind, type JobResult, runBatch } from './jobs.ts';

export interface WorkerSettings {
  /** A text to render first. As a job, it would wait until the main thread had finished reading the tracks. */
  sample: string;
  usesCompileCache: boolean;
}

const { sample, usesCompileCache } = Tinypool.workerData as WorkerSettings;
// The command line turns the cache on for its own thread, and a program that uses the library may not want it.
if (usesCompileCache) enableCompileCache();
// Whatever is wrong with the sample is reported when it is rendered in earnest.
await runBatch({ kind: 'render', inputs: [{ text: sample, highlight: true }] });

export default async function run<Kind extends JobKind>(batch: Batch<Kind>): Promise<JobResult<Kind>[]> {
  const results = await runBatch(batch);
  // The thread is ended from outside, so Node would never save it.
  flushCompileCache();
  return results;
}
