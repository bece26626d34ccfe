// A thread that runs jobs. It may start well before it has any, so it loads the renderer at once.
import { enableCompileCache, flushCompileCache } from 'node:module';
import { type Batch, type JobKind, type JobResult, runBatch } from './jobs.ts';

// The command line turns the cache on for its own thread, and a program that uses the library may not want it.
if (process.argv.includes('compile-cache')) enableCompileCache();
await runBatch({ kind: 'render', inputs: [{ text: 'A [sample](#).', highlight: false }] });

export default async function run<Kind extends JobKind>(batch: Batch<Kind>): Promise<JobResult<Kind>[]> {
  const results = await runBatch(batch);
  // The thread is ended from outside, so Node would never save it.
  flushCompileCache();
  return results;
}
