import type { Repair } from '../authoring/fix.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import type { RuleLevels } from '../diagnostics/rules.ts';
import { type ProjectOptions, trackRoots } from '../project/options.ts';
import { JobRunner, type RunnerOptions } from './job-runner.ts';

export interface CheckOptions extends ProjectOptions, Pick<RunnerOptions, 'remarkPlugins' | 'rehypePlugins'> {
  /** Makes the repairs that have one right answer, and reports what is left. */
  fix?: boolean;
  /** A git commit. Only what is new since then is reported, or repaired. */
  since?: string;
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  /** What `fix` changed. */
  repairs: Repair[];
}

/** Turns what the rules found in a project into what a command reports. */
type Judge = (found: Diagnostic[], roots: string[], levels: RuleLevels) => Diagnostic[];

async function applyRules(
  options: ProjectOptions,
  runner: JobRunner,
): Promise<{ found: Diagnostic[]; levels: RuleLevels }> {
  await runner.threads.start();
  // Loaded only now, while the other thread loads the renderer.
  const [{ prepareSite }, { allDiagnostics }] = await Promise.all([
    import('./prepare-site.ts'),
    import('./all-diagnostics.ts'),
  ]);
  try {
    const prepared = await prepareSite({ ...options, drafts: true }, runner, { purpose: 'check' });
    return { found: allDiagnostics(prepared), levels: prepared.site.project.config.rules ?? {} };
  } catch (error) {
    if (error instanceof FileFailure) return { found: [error.diagnostic], levels: {} };
    throw error;
  }
}

async function findAndFix({ fix }: CheckOptions, find: () => Promise<Diagnostic[]>): Promise<CheckResult> {
  if (!fix) return { diagnostics: await find(), repairs: [] };
  const { fixAll } = await import('../authoring/fix.ts');
  return fixAll(find);
}

async function run(options: CheckOptions, judge: Judge): Promise<CheckResult> {
  // One runner serves every pass, so that a text which is the same in two of them is rendered once.
  const runner = new JobRunner({ remarkPlugins: options.remarkPlugins, rehypePlugins: options.rehypePlugins });
  const survey = async (
    project: ProjectOptions,
    extra?: (levels: RuleLevels) => Diagnostic[],
  ): Promise<Diagnostic[]> => {
    const { found, levels } = await applyRules(project, runner);
    return judge([...found, ...(extra?.(levels) ?? [])], trackRoots(project), levels);
  };
  if (options.since === undefined) return findAndFix(options, () => survey(options));

  const { withBaseline } = await import('../check/since/baseline.ts');
  return withBaseline(options, options.since, survey, (findNew) => findAndFix(options, findNew));
}

/** Finds every problem, in drafts too. A file without which no site can be made is then the only one reported. */
export function check(options: CheckOptions): Promise<CheckResult> {
  return run(options, (found) => found);
}

/** As `check`, but an error is what `configlet lint` rejects, and every other finding is a warning. */
export async function lint(options: CheckOptions): Promise<CheckResult> {
  const { judgeAsConfiglet } = await import('../configlet/lint/verdict.ts');
  return run(options, judgeAsConfiglet);
}
