// The slow work, as functions of plain data, so that any thread can do it and the cache can keep it.
import type { Layout, LayoutInput } from '../graph/layout.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import type { RenderOptions } from '../markdown/render.ts';
import { errorMessage, Failure } from '../support/failure.ts';

interface Jobs {
  render: { input: RenderOptions & { text: string }; output: RenderedDocument };
  layOut: { input: LayoutInput; output: Layout };
}

export type JobKind = keyof Jobs;
export type JobInput<Kind extends JobKind> = Jobs[Kind]['input'];
export type JobOutput<Kind extends JobKind> = Jobs[Kind]['output'];

export interface Batch<Kind extends JobKind> {
  kind: Kind;
  inputs: JobInput<Kind>[];
}

/** An error loses its class and its hint on the way out of a thread, so a failure is data too. */
export type JobResult<Kind extends JobKind> = { output: JobOutput<Kind> } | { message: string; hint?: string };

/** Each library is loaded on first use, since a build from the cache needs neither. */
const JOBS: { [Kind in JobKind]: (input: JobInput<Kind>) => Promise<JobOutput<Kind>> } = {
  async render({ text, ...options }) {
    const { renderDocument } = await import('../markdown/render.ts');
    return renderDocument(text, options);
  },
  async layOut(input) {
    const { layOut } = await import('../graph/layout.ts');
    return layOut(input);
  },
};

export async function runBatch<Kind extends JobKind>({ kind, inputs }: Batch<Kind>): Promise<JobResult<Kind>[]> {
  const results: JobResult<Kind>[] = [];
  for (const input of inputs) {
    try {
      results.push({ output: await JOBS[kind](input) });
    } catch (error) {
      results.push({ message: errorMessage(error), hint: error instanceof Failure ? error.hint : undefined });
    }
  }
  return results;
}
