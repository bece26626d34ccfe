import { type Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { RuleLevels } from '../../diagnostics/rules.ts';
import { type ProjectOptions, trackRoots } from '../../project/options.ts';
import { Folder } from '../../track/folder.ts';
import { checkChangedUuids } from './changed-uuids.ts';
import { newDiagnostics } from './new-diagnostics.ts';
import { PastProject } from './past-project.ts';

/** Finds a project's problems, and adds those of `extra` to them. */
type Survey = (project: ProjectOptions, extra?: (levels: RuleLevels) => Diagnostic[]) => Promise<Diagnostic[]>;

/** Checks the project as it was at `ref`, and gives `work` a way to find the problems that are new since then. */
export async function withBaseline<Result>(
  options: ProjectOptions,
  ref: string,
  survey: Survey,
  work: (findNew: () => Promise<Diagnostic[]>) => Promise<Result>,
): Promise<Result> {
  const past = new PastProject(options, ref);
  const changedUuids = (levels: RuleLevels): Diagnostic[] => {
    const found = new Diagnostics();
    for (const root of trackRoots(options))
      checkChangedUuids(new Folder(past.pastPath(root)), new Folder(root), ref, found.report);
    return found.list(levels);
  };
  try {
    const earlier = past.options.tracks.length > 0 ? await survey(past.options) : [];
    return await work(async () => {
      const current = new Diagnostics(await survey(options, changedUuids)).list();
      return newDiagnostics(earlier, current, (file) => past.presentPath(file));
    });
  } finally {
    past.remove();
  }
}
