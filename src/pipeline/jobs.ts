// The slow work, as functions of plain data.
import type { Layout, LayoutInput } from '../graph/layout.ts';
import type { RenderedDocument } from '../markdown/document.ts';

export type Job = { kind: 'markdown'; text: string; highlight: boolean } | { kind: 'layout'; input: LayoutInput };
export type Result = RenderedDocument | Layout;

/** Each library is loaded on first use, since a build from the cache needs neither. */
async function runJob(job: Job): Promise<Result> {
  if (job.kind === 'layout') return (await import('../graph/layout.ts')).layOut(job.input);
  return (await import('../markdown/render.ts')).renderDocument(job.text, { highlight: job.highlight });
}

export default async function runJobs(jobs: Job[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const job of jobs) results.push(await runJob(job));
  return results;
}
