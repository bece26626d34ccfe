import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import type { ProjectOptions } from '../project/options.ts';
import { JobRunner } from './job-runner.ts';

/** Finds every problem, in drafts too. A file without which no site can be made is then the only one reported. */
export async function check(options: ProjectOptions): Promise<{ diagnostics: Diagnostic[] }> {
  const runner = new JobRunner();
  await runner.threads.start(false);
  // Loaded only now, while the other thread loads the renderer.
  const [{ prepareSite }, { allDiagnostics }] = await Promise.all([
    import('./prepare-site.ts'),
    import('./all-diagnostics.ts'),
  ]);
  try {
    const prepared = await prepareSite({ ...options, drafts: true }, runner, { purpose: 'check' });
    return { diagnostics: allDiagnostics(prepared) };
  } catch (error) {
    if (error instanceof FileFailure) return { diagnostics: [error.diagnostic] };
    throw error;
  }
}
